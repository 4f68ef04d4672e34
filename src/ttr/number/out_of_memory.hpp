#pragma once

namespace ttr {

/// Has GMP, MPFR and FLINT call `stop` where they would abort for want of memory. It must end the process, since they
/// cannot be unwound. The setting is the whole process's, so it is for a program and not for a library.
void on_arithmetic_out_of_memory(void (*stop)());

}  // namespace ttr
