#include <csignal>
#include <exception>
#include <iostream>
#include <new>

#include "cli/commands.hpp"
#include "cli/exhaustion.hpp"
#include "ttr/cq/simd.hpp"
#include "ttr/error.hpp"

int main(int argc, char** argv) {
    using namespace ttr::cli;
    std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size then fails the write, which cleans up after itself.
    try {
        exit_cleanly_on_exhaustion();
        ttr::cq::instruction_set();  // A bad TTR_SIMD is bad input, and must not show as a failed claim.
        return dispatch(all_commands(), {argv + 1, argv + argc});
    } catch (const ttr::InputError& error) {
        std::cerr << "ttr: " << error.what() << '\n';
        return exit_bad_input;
    } catch (const std::bad_alloc&) {
        exit_out_of_memory();
    } catch (const std::exception& error) {
        std::cerr << "ttr: internal error: " << error.what() << '\n';
        return exit_no;
    }
}
