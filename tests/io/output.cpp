#include "ttr/io/output.hpp"

#include <doctest/doctest.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <iterator>
#include <new>

#include "ttr/error.hpp"

namespace {

namespace fs = std::filesystem;
using ttr::io::Output;
using ttr::io::OutputDirectory;

std::string content_of(const fs::path& path) {
    std::ifstream file(path);
    return {std::istreambuf_iterator<char>(file), {}};
}

struct Scratch {
    Scratch() { fs::create_directory(directory); }
    ~Scratch() {
        std::error_code ignored;
        fs::remove_all(directory, ignored);
    }

    fs::path directory = fs::temp_directory_path() / ("ttr-test-" + std::to_string(::getpid()));
    fs::path file = directory / "file";
};

}  // namespace

TEST_CASE_FIXTURE(Scratch, "nothing exists until the result is written") {
    const Output output(file);
    const OutputDirectory files(directory / "new" / "deeper", {"a", "b"});
    CHECK(fs::is_empty(directory));
    output.write("result");
    files.write({"1", "2"});
    CHECK(content_of(file) == "result");
    CHECK(content_of(directory / "new" / "deeper" / "b") == "2");
}

TEST_CASE_FIXTURE(Scratch, "a replaced file keeps its permissions and its links") {
    const fs::path link = directory / "link";
    fs::create_symlink("file", link);
    Output(link).write("the first result");
    fs::permissions(file, fs::perms::owner_read | fs::perms::owner_write);
    Output(link).write("second");
    CHECK(fs::is_symlink(link));
    CHECK(content_of(file) == "second");
    CHECK(fs::status(file).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
}

TEST_CASE_FIXTURE(Scratch, "a content that fails after its first piece leaves the old file and no other") {
    const Output output(file);
    output.write("old");
    const ttr::io::Pieces failing = [](const auto& take) {
        take("new");
        throw std::bad_alloc();
    };
    CHECK_THROWS_AS(output.write(failing), std::bad_alloc);
    CHECK(content_of(file) == "old");
    fs::remove(file);
    CHECK(fs::is_empty(directory));
}

TEST_CASE_FIXTURE(Scratch, "a directory, a missing directory and a loop of links are refused at once") {
    fs::create_symlink("file", file);
    for (const fs::path& path : {directory, directory / "missing" / "file", file}) {
        CHECK_THROWS_AS(Output{path}, ttr::InputError);
    }
}

TEST_CASE_FIXTURE(Scratch, "a named pipe is written and stays a pipe") {
    REQUIRE(::mkfifo(file.c_str(), 0600) == 0);
    const int reader = ::open(file.c_str(), O_RDONLY | O_NONBLOCK);
    Output(file).write("abc");
    std::array<char, 8> buffer{};
    CHECK(::read(reader, buffer.data(), buffer.size()) == 3);
    ::close(reader);
    CHECK(fs::is_fifo(file));
}

TEST_CASE_FIXTURE(Scratch, "if one file of a set fails, the others keep their content") {
    Output(file).write("old");
    fs::create_directory(directory / "gone");
    const OutputDirectory files(directory, {"file", "gone/second"});
    fs::remove(directory / "gone");
    CHECK_THROWS_AS(files.write({"new", "new"}), ttr::InputError);
    CHECK(content_of(file) == "old");
    CHECK(std::distance(fs::directory_iterator(directory), {}) == 1);
}
