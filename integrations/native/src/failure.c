#include "failure.h"

#include <stdarg.h>
#include <stdio.h>

#include "v2vfade.h"

/* C99 has no storage for each thread, but every compiler has a word for it. */
#ifdef _MSC_VER
static __declspec(thread) char sentence[4096];
#else
static __thread char sentence[4096];
#endif

int v2vfade_fail(const char* format, ...) {
    va_list values;
    va_start(values, format);
    (void)vsnprintf(sentence, sizeof sentence, format, values);
    va_end(values);
    return -1;
}

const char* v2vfade_error(void) {
    return sentence;
}
