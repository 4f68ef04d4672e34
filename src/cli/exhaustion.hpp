#pragma once

namespace ttr::cli {

/// Where an estimate falls short and memory or `ulimit -t` runs out, the program then ends with a message and exit
/// code 2, and not by a signal. Throws InputError if there is too little memory for any command.
void exit_cleanly_on_exhaustion();

[[noreturn]] void exit_out_of_memory();

}  // namespace ttr::cli
