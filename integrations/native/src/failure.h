/* The sentence that v2vfade_error() returns. */
#ifndef V2VFADE_FAILURE_H
#define V2VFADE_FAILURE_H

#ifdef __cplusplus
extern "C" {
#endif

/* Sets this thread's sentence as printf would, and returns -1. */
#ifdef __GNUC__
__attribute__((format(printf, 1, 2), cold))
#endif
int v2vfade_fail(const char* format, ...);

#ifdef __cplusplus
}
#endif

#endif
