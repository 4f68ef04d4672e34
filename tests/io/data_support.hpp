#pragma once

#include <doctest/doctest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "ttr/error.hpp"
#include "ttr/io/data_file.hpp"

namespace ttr::io {

using Values = std::vector<double>;
using Texts = std::vector<std::string>;

inline const DataRequest timed{.has_time_scale = true};
inline const DataRequest sequence{.kind = DataRequest::Kind::sequence, .wants_text = true};

inline DataFile read(const std::string& text, const DataRequest& request = {}) {
    return parse_data_file("f", text, request);
}

inline void require_refusal(const std::string& text, const std::string& words, const DataRequest& request = {}) {
    std::string message = "it was read";
    try {
        read(text, request);
    } catch (const InputError& error) {
        message = error.what();
    }
    CHECK_MESSAGE(message.find(words) != std::string::npos, text, " gives: ", message);
}

inline bool notes(const DataFile& file, const std::string& words) {
    return std::ranges::any_of(file.notes, [&](const std::string& note) { return note.find(words) != note.npos; });
}

}  // namespace ttr::io
