#include "ttr/formal/workplace.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <sstream>
#include <system_error>
#include <utility>

#include "ttr/error.hpp"

namespace ttr::formal {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view mend = "Set XDG_CACHE_HOME to a directory that you may write and that has room.";
constexpr const char* lock_name = "lock";

[[noreturn]] void refuse(const fs::path& path, int error) {
    throw InputError(fmt::format("cannot keep compiled proofs in '{}': {}. {}", path.string(),
                                 std::generic_category().message(error), mend));
}

void make_directory(const fs::path& directory) {
    std::error_code error;
    fs::create_directories(directory, error);
    if (error) refuse(directory, error.value());
}

fs::path from_environment(const char* name) {
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

}  // namespace

fs::path default_cache() {
    if (const fs::path root = from_environment("XDG_CACHE_HOME"); root.is_absolute()) return root / "ttr/coq";
    if (const fs::path home = from_environment("HOME"); home.is_absolute()) return home / ".cache/ttr/coq";
    throw InputError(fmt::format("there is no place for compiled proofs, as HOME is not set. {}", mend));
}

std::string content_of(const fs::path& file) {
    std::ostringstream content;
    content << std::ifstream(file, std::ios::binary).rdbuf();
    return content.str();
}

Workplace::Workplace(fs::path directory) : directory_(std::move(directory)) {
    lock_ = ::open(place_for(lock_name).c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (lock_ < 0) refuse(directory_, errno);
    // The system frees the lock however this process ends.
    while (::flock(lock_, LOCK_EX) != 0) {
        const int error = errno;
        if (error == EINTR) continue;
        ::close(lock_);
        refuse(directory_, error);
    }
}

Workplace::~Workplace() {
    ::close(lock_);
}

fs::path Workplace::place_for(const std::string& name) const {
    fs::path path = directory_ / name;
    make_directory(path.parent_path());
    return path;
}

void Workplace::write(const std::string& name, std::string_view content) const {
    std::ofstream file(place_for(name), std::ios::binary);
    if (!(file << content << std::flush)) refuse(directory_, errno);
}

void Workplace::link(const std::string& name, const fs::path& target) const {
    if (::symlink(target.c_str(), place_for(name).c_str()) != 0) refuse(directory_, errno);
}

void Workplace::clear() const {
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(directory_, error)) {
        if (entry.path().filename() != lock_name) fs::remove_all(entry.path(), error);
        if (error) break;
    }
    if (error) refuse(directory_, error.value());
}

}  // namespace ttr::formal
