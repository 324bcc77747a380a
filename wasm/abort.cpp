// libc++abi prints a message before it aborts. The core has nowhere to print, and this keeps printf out of
// the download.
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming,cert-dcl50-cpp): libc++abi gives the name and the signature.
extern "C" [[noreturn]] void abort_message(const char* /*format*/, ...) { std::abort(); }
