#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ttr::io {

/// Hands a content to its argument piece by piece, so that the whole is never in memory.
using Pieces = std::function<void(const std::function<void(std::string_view)>& take)>;

/// Where a result goes. Make it before the work starts: it throws InputError if the place cannot be written.
///
/// A file is replaced whole or not at all, and keeps its permissions and the symbolic links to it.
/// A pipe, a device or an open descriptor such as /dev/stdout is written in place.
class Output {
public:
    /// The empty path is standard output.
    explicit Output(const std::string& path = "");
    /// The result is appended to this string, which must outlast the output.
    explicit Output(std::string* kept) : kept_(kept) {}

    /// Throws InputError if the write fails, as on a full disk.
    void write(std::string_view content) const;
    void write(const Pieces& content) const;

    /// Whether the result goes to a terminal, and NO_COLOR does not forbid colour.
    [[nodiscard]] bool wants_colour() const;

private:
    friend class OutputDirectory;
    class Draft;

    std::string name_;  ///< For messages.
    std::filesystem::path target_;
    std::optional<int> descriptor_;
    bool is_stream_ = false;
    std::string* kept_ = nullptr;
};

/// Files that belong together. None is replaced until all are written.
class OutputDirectory {
public:
    /// Throws InputError unless all the files can be written. A missing directory is made by write().
    OutputDirectory(std::filesystem::path directory, const std::vector<std::string>& names);

    /// One content for each name, in the same order.
    void write(const std::vector<std::string>& contents) const;

private:
    std::filesystem::path directory_;
    std::vector<Output> files_;
};

}  // namespace ttr::io
