#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace ttr::formal {

/// A library that the proofs require.
struct Library {
    /// The module that requires all the others, such as "Interval.Tactic".
    std::string module;
    std::string debian_package;
};

/// What became of one file.
struct Compiled {
    /// Empty if Coq accepted the file, and else why not, with Coq's message.
    std::string failure;
    /// What its commands printed.
    std::string output;
    std::filesystem::path object;
    std::string digest;
};

/// The Coq of this machine, and a cache of what it has compiled.
///
/// Each file has a directory there, named after all that went into it: Coq's version, the libraries, the text, and the
/// compiled files that it requires. An entry counts only if its stamp, which is written last, matches those and the
/// results. So whatever was interrupted or damaged is compiled again. A failure is never kept.
class Coq {
public:
    /// Throws InputError if Coq or a library is missing, or the cache cannot be written.
    Coq(std::filesystem::path cache, const std::vector<Library>& libraries, int seconds_per_file = 600);

    /// Such as "Coq 8.16.1".
    [[nodiscard]] const std::string& name() const { return name_; }

    /// Coq sees no file of the library TTR but those that are `required`, by their paths. Any thread may call this.
    [[nodiscard]] Compiled compile(const std::string& path, const std::string& text,
                                   const std::map<std::string, const Compiled*>& required) const;

private:
    std::filesystem::path program_;
    std::filesystem::path cache_;
    int seconds_per_file_;
    std::string name_;
    /// Changes with Coq and with the libraries.
    std::string fingerprint_;
};

}  // namespace ttr::formal
