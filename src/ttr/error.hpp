#pragma once

#include <stdexcept>

namespace ttr {

/// Input that cannot be used. The message names the cause and the mend.
class InputError : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

}  // namespace ttr
