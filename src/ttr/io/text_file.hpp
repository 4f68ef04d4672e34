#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace ttr::io {

/// For messages: the path in quotes, or "standard input" for "-".
std::string name_of_input(const std::string& path);

/// The path "-" is standard input. Throws InputError if the file cannot be read or is longer.
std::string read_bytes(const std::string& path, std::size_t max_bytes);

/// A user's text file, as UTF-8 with "\n" between its lines, however it was saved.
///
/// It may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and end its lines with LF, CRLF or CR. Any
/// other text is read as Windows-1252, which has the digits, letters and dashes where the other Windows code pages have
/// them.
class TextFile {
public:
    /// The path "-" is standard input. Throws InputError if the file cannot be read, is longer or is no text.
    static TextFile read(const std::string& path, std::size_t max_bytes);

    /// From bytes that have been read already. `name` stands for them in messages.
    TextFile(std::string name, std::string bytes);

    /// The path in quotes, or "standard input".
    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const std::string& text() const { return text_; }
    /// Such as "'data.txt', line 3".
    [[nodiscard]] std::string place(std::size_t line) const { return name_ + ", line " + std::to_string(line); }

    /// Calls visit(number, line) for each line, counted from 1 and without its end.
    template <class Visit>
    void for_each_line(const Visit& visit) const {
        for (std::size_t begin = 0, number = 1; begin < text_.size(); ++number) {
            const std::size_t end = std::min(text_.find('\n', begin), text_.size());
            visit(number, std::string_view(text_).substr(begin, end - begin));
            begin = end + 1;
        }
    }

private:
    std::string name_;
    std::string text_;
};

/// Without the spaces at both ends: tabs, form feeds and the no-break spaces of a pasted text too.
std::string_view trimmed(std::string_view text);

}  // namespace ttr::io
