#include "ttr/io/output.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <csignal>
#include <deque>
#include <system_error>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/io/terminal.hpp"

namespace ttr::io {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse(const std::string& name, int error) {
    const char* mend = "Choose another place with --output.";
    if (error == ENOENT) mend = "Make its directory first, or choose another place with --output.";
    if (error == ENOSPC || error == EDQUOT) mend = "Free some space, or choose another place with --output.";
    throw InputError(fmt::format("cannot write {}: {}. {}", name, std::generic_category().message(error), mend));
}

std::string in_quotes(const fs::path& path) {
    return "'" + path.string() + "'";
}

Pieces in_one_piece(std::string_view content) {
    return [content](const auto& take) { take(content); };
}

void write_all(int descriptor, const Pieces& content, const std::string& name) {
    content([&](std::string_view piece) {
        while (!piece.empty()) {
            const ssize_t written = ::write(descriptor, piece.data(), piece.size());
            if (written < 0 && errno != EINTR) refuse(name, errno);
            if (written > 0) piece.remove_prefix(static_cast<std::size_t>(written));
        }
    });
}

/// Asks for the room of each long piece in one go, which is quicker than block by block. A refusal does no harm.
Pieces with_room_reserved([[maybe_unused]] int descriptor, const Pieces& content) {
#ifdef FALLOC_FL_KEEP_SIZE
    return [descriptor, &content](const auto& take) {
        constexpr off_t least_size = 1 << 16;
        off_t offset = 0;
        content([&](std::string_view piece) {
            const auto size = static_cast<off_t>(piece.size());
            if (size >= least_size) ::fallocate(descriptor, FALLOC_FL_KEEP_SIZE, offset, size);
            take(piece);
            offset += size;
        });
    };
#else
    return content;
#endif
}

/// Closes the descriptor, whatever happens.
void write_and_close(int descriptor, const Pieces& content, const std::string& name) {
    try {
        write_all(descriptor, content, name);
    } catch (...) {
        ::close(descriptor);
        throw;
    }
    if (::close(descriptor) != 0) refuse(name, errno);
}

/// Opening such a path anew would truncate a file that the shell has opened for appending.
std::optional<int> descriptor_named(const fs::path& path) {
    if (path.empty() || path == "/dev/stdout") return STDOUT_FILENO;
    if (path == "/dev/stderr") return STDERR_FILENO;
    if (path.parent_path() != "/dev/fd" && path.parent_path() != "/proc/self/fd") return std::nullopt;
    const std::string number = path.filename().string();
    const char* const end = number.data() + number.size();
    int descriptor = 0;
    const auto [stop, error] = std::from_chars(number.data(), end, descriptor);
    return error == std::errc() && stop == end ? std::optional(descriptor) : std::nullopt;
}

/// The end of a chain of links, which need not exist yet.
fs::path follow_links(fs::path path, const std::string& name) {
    constexpr int max_links = 40;
    std::error_code error;
    for (int links = 0; !descriptor_named(path) && fs::is_symlink(path, error); ++links) {
        if (links == max_links) refuse(name, ELOOP);
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

/// Holds back Ctrl-C and its kin, so that they leave no draft behind.
class Uninterrupted {
public:
    Uninterrupted() {
        sigset_t held;
        sigemptyset(&held);
        for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPROF}) sigaddset(&held, signal);
        pthread_sigmask(SIG_BLOCK, &held, &before_);
    }
    Uninterrupted(const Uninterrupted&) = delete;
    Uninterrupted& operator=(const Uninterrupted&) = delete;
    ~Uninterrupted() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

private:
    sigset_t before_{};
};

/// Makes a directory with its parents. At the end it removes those of them that are still empty.
class NewDirectories {
public:
    NewDirectories() = default;
    NewDirectories(const NewDirectories&) = delete;
    NewDirectories& operator=(const NewDirectories&) = delete;
    ~NewDirectories() {
        for (const fs::path& directory : made_) ::rmdir(directory.c_str());
    }

    void make(const fs::path& directory) {
        fs::path prefix;
        for (const fs::path& part : directory) {
            prefix /= part;
            std::error_code error;
            if (fs::is_directory(prefix, error)) continue;
            if (::mkdir(prefix.c_str(), 0777) != 0) refuse(in_quotes(directory), errno == EEXIST ? ENOTDIR : errno);
            made_.push_front(prefix);
        }
    }

    void keep() { made_.clear(); }

private:
    std::deque<fs::path> made_;
};

}  // namespace

/// A complete file beside its target. It takes the target's place in one step, or vanishes.
class Output::Draft {
public:
    Draft(const Output& output, const Pieces& content) : output_(output) {
        int descriptor = -1;
        for (int attempt = 0; descriptor < 0; ++attempt) {
            path_ = output.target_.parent_path() / fmt::format(".ttr-{}-{}.tmp", ::getpid(), attempt);
            descriptor = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
            if (descriptor < 0 && errno != EEXIST) refuse(output.name_, errno);
        }
        struct stat old {};
        const bool replaces = ::stat(output.target_.c_str(), &old) == 0;
        if (replaces) ::fchmod(descriptor, old.st_mode & 0777U);
        try {
            // ext4 writes a file out before it replaces another, lest a power cut lose both, but not into reserved
            // room.
            write_and_close(descriptor, replaces ? content : with_room_reserved(descriptor, content), output.name_);
        } catch (...) {
            ::unlink(path_.c_str());
            throw;
        }
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        if (!path_.empty()) ::unlink(path_.c_str());
    }

    void commit() {
        if (::rename(path_.c_str(), output_.target_.c_str()) != 0) refuse(output_.name_, errno);
        path_.clear();
    }

private:
    const Output& output_;
    fs::path path_;
};

Output::Output(const std::string& path)
    : name_(path.empty() ? "to standard output" : in_quotes(path)),
      target_(follow_links(path, name_)),
      descriptor_(descriptor_named(target_)) {
    if (descriptor_) {
        const int flags = ::fcntl(*descriptor_, F_GETFL);
        if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY) refuse(name_, EBADF);
        is_stream_ = true;
        return;
    }
    struct stat status {};
    if (::stat(target_.c_str(), &status) == 0) {
        if (S_ISDIR(status.st_mode)) refuse(name_, EISDIR);
        if (::access(target_.c_str(), W_OK) != 0) refuse(name_, errno);
        is_stream_ = !S_ISREG(status.st_mode);
    } else if (errno != ENOENT) {
        refuse(name_, errno);
    }
    if (!is_stream_) {
        const Uninterrupted guard;
        const Draft trial(*this, in_one_piece("\n"));
    }
}

void Output::write(std::string_view content) const {
    write(in_one_piece(content));
}

void Output::write(const Pieces& content) const {
    if (kept_ != nullptr) return content([this](std::string_view piece) { *kept_ += piece; });
    if (!is_stream_) {
        const Uninterrupted guard;
        Draft(*this, content).commit();
        return;
    }
    if (descriptor_) return write_all(*descriptor_, content, name_);
    const int descriptor = ::open(target_.c_str(), O_WRONLY | O_CLOEXEC);
    if (descriptor < 0) refuse(name_, errno);
    write_and_close(descriptor, content, name_);
}

bool Output::wants_colour() const {
    return descriptor_ && shows_colour(*descriptor_);
}

OutputDirectory::OutputDirectory(fs::path directory, const std::vector<std::string>& names)
    : directory_(std::move(directory)) {
    const Uninterrupted guard;
    NewDirectories trial;
    trial.make(directory_);
    for (const std::string& name : names) files_.emplace_back((directory_ / name).string());
}

void OutputDirectory::write(const std::vector<std::string>& contents) const {
    for (std::size_t i = 0; i < files_.size(); ++i) {  // First, since a pipe may block and Ctrl-C must then work.
        if (files_[i].is_stream_) files_[i].write(contents.at(i));
    }
    const Uninterrupted guard;
    NewDirectories directories;
    directories.make(directory_);
    std::deque<Output::Draft> drafts;
    for (std::size_t i = 0; i < files_.size(); ++i) {
        if (!files_[i].is_stream_) drafts.emplace_back(files_[i], in_one_piece(contents.at(i)));
    }
    for (Output::Draft& draft : drafts) draft.commit();
    directories.keep();
}

}  // namespace ttr::io
