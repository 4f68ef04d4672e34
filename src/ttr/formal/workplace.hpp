#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace ttr::formal {

/// `ttr/coq` in XDG_CACHE_HOME, or in ~/.cache. Throws InputError if neither is set.
std::filesystem::path default_cache();

/// Empty if the file cannot be read.
std::string content_of(const std::filesystem::path& file);

/// A directory of the cache, which no other thread or process uses as long as this object lives.
/// Whatever cannot be written throws InputError.
class Workplace {
public:
    /// Makes the directory if need be, and waits until it is free.
    explicit Workplace(std::filesystem::path directory);
    Workplace(const Workplace&) = delete;
    Workplace& operator=(const Workplace&) = delete;
    ~Workplace();

    [[nodiscard]] const std::filesystem::path& directory() const { return directory_; }
    [[nodiscard]] std::string read(const std::string& name) const { return content_of(directory_ / name); }
    void write(const std::string& name, std::string_view content) const;
    void link(const std::string& name, const std::filesystem::path& target) const;
    void clear() const;

private:
    /// The file's path, with its directory made.
    [[nodiscard]] std::filesystem::path place_for(const std::string& name) const;

    std::filesystem::path directory_;
    int lock_ = -1;
};

}  // namespace ttr::formal
