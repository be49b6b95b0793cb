/* What the tuned sums share: the layout of their tables, Java's order of addition, and a copy for each width of vector.
 */
#ifndef V2VFADE_KERNEL_H
#define V2VFADE_KERNEL_H

#include <stddef.h>
#include <stdint.h>

#include "hash.h"
#include "series.h"

/* A table's block has 16 in-phase terms, and then their 16 quadrature terms. */
enum { BLOCK = 16, LANES = 2 * BLOCK, CACHE_LINE = 64 };

static const double pi = 3.141592653589793;

/* One link at one instant. */
typedef struct {
    uint64_t link;
    double wavelengths[2]; /* travelled by the lower id, and by the higher */
    double drifted;        /* v t / lambda, for scatterers of the greatest speed v */
} v2vfade_state;

/* The scattered part of a gain, at unit mean power. Each kind starts its own struct with this, in one allocation. */
typedef struct v2vfade_rings v2vfade_rings;
typedef void v2vfade_kernel(const v2vfade_rings* rings, const v2vfade_state* state, double gain[2]);

struct v2vfade_rings {
    v2vfade_kernel* scatter;
};

/* A link's random numbers are the fractions of its p times fixed multipliers, as in the plugin's Phases and Drift. */
static inline double link_p(uint64_t link) {
    return one_to_two(link * 0xD1342543DE82EF95U);
}

static inline double phase_multiplier(uint64_t id) {
    return 34359738368.0 * one_to_two(derive(1, id));
}

static inline double alpha_multiplier(uint64_t id) {
    return phase_multiplier(id + ((uint64_t)1 << 40));
}

static inline double speed_multiplier(uint64_t id) {
    return phase_multiplier(id + ((uint64_t)2 << 40));
}

/* The turns that a moving scatterer has added: 2 alpha D t / lambda. */
V2VFADE_INLINE double drift_turns(double drifted, double p, double alpha, double speed) {
    return (8 * drifted) * (fraction(p * alpha) * fraction(p * speed));
}

/* The distance in wavelengths, turned by a ring's offset. */
V2VFADE_INLINE void rotate(double offset, int narrow, double wavelengths, double uv[2]) {
    uv[0] = wavelengths * small_cos(offset, narrow);
    uv[1] = wavelengths * small_sin(offset, narrow);
}

static inline size_t blocks_for(int count) {
    return (size_t)((count + BLOCK - 1) / BLOCK);
}

/* Where the tables start, if they follow a struct that was given a cache line to spare. */
static inline void* aligned(void* after) {
    return (char*)after + (CACHE_LINE - (uintptr_t)after % CACHE_LINE);
}

/* The place of term n in its block. A whole block is in bit-reversed order, which makes Java's tree from whole vectors.
 */
static inline int place_of(int n, int count) {
    const int reversed = (n & 1) << 3 | (n & 2) << 1 | (n & 4) >> 1 | (n & 8) >> 3;
    return n / BLOCK < count / BLOCK ? reversed : n % BLOCK;
}

/* Java adds neighbours in pairs. */
V2VFADE_INLINE double tree(const double terms[BLOCK]) {
    double four[4];
    for (int i = 0; i < 4; i++) {
        four[i] = (terms[i] + terms[i + 8]) + (terms[i + 4] + terms[i + 12]);
    }
    return (four[0] + four[2]) + (four[1] + four[3]);
}

/* A whole block is added as a tree, and the rest from the left. */
V2VFADE_INLINE void add(const double terms[LANES], int left, double sum[2]) {
    if (left >= BLOCK) {
        sum[0] += tree(terms);
        sum[1] += tree(terms + BLOCK);
        return;
    }
    for (int i = 0; i < left; i++) {
        sum[0] += terms[i];
        sum[1] += terms[BLOCK + i];
    }
}

/*
 * V2VFADE_WIDEST(f) defines widest_f(), which gives the inline kernel f compiled for this processor's widest vectors,
 * so that no compiler flag is needed. All give the same bits.
 */
#define V2VFADE_COPY(kernel, name, target)                                                            \
    target static void name(const v2vfade_rings* rings, const v2vfade_state* state, double gain[2]) { \
        kernel(rings, state, gain);                                                                   \
    }

#if defined(__GNUC__) && defined(__x86_64__) && !defined(V2VFADE_ONE_KERNEL)
#define V2VFADE_WIDEST(kernel)                                                \
    V2VFADE_COPY(kernel, kernel##_anywhere, )                                 \
    V2VFADE_COPY(kernel, kernel##_avx2, __attribute__((target("avx2"))))      \
    V2VFADE_COPY(kernel, kernel##_avx512, __attribute__((target("avx512f")))) \
    static v2vfade_kernel* widest_##kernel(void) {                            \
        __builtin_cpu_init();                                                 \
        return __builtin_cpu_supports("avx512f") ? kernel##_avx512            \
               : __builtin_cpu_supports("avx2")  ? kernel##_avx2              \
                                                 : kernel##_anywhere;          \
    }
#else
#define V2VFADE_WIDEST(kernel)                     \
    V2VFADE_COPY(kernel, kernel##_anywhere, )      \
    static v2vfade_kernel* widest_##kernel(void) { \
        return kernel##_anywhere;                  \
    }
#endif

/* Simulator A's rings or, with separate quadrature sums, B's. Returns NULL if memory is short; free() frees it. */
v2vfade_rings* v2vfade_cascade_open(const int counts[2], int quadrature);

/* One of B's rings alone, likewise. It reads the first of the wavelengths. */
v2vfade_rings* v2vfade_single_ring_open(int count);

/* The double ring, likewise. */
v2vfade_rings* v2vfade_double_ring_open(const int counts[2]);

#endif
