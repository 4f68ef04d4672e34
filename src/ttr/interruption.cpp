#include "ttr/interruption.hpp"

#include <utility>

namespace ttr {
namespace {

thread_local const Interruption::Check* current_check = nullptr;

}  // namespace

Interruption::Interruption(const Check* should_stop) : outer_(std::exchange(current_check, should_stop)) {}

Interruption::~Interruption() {
    current_check = outer_;
}

const Interruption::Check* Interruption::current() {
    return current_check;
}

void Interruption::poll() {
    if (current_check != nullptr && (*current_check)()) throw Interrupted();
}

}  // namespace ttr
