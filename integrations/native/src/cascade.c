/*
 * h = sqrt(1 / (1 + K)) (a + jc)(b + jd) / sqrt(NM) + sqrt(K / (1 + K)) exp(j (phi0 - 2 pi path / lambda))
 *
 * a and c are the sums of one ring, b and d of the other. Each term is cos(2 pi (distance / lambda) cos(angle + offset)
 * + phase). The angles are a table that all links share; a link's offsets and phases come from its hash.
 */
#include "exact.h"

#include <stdlib.h>

#include "angles.h"
#include "cascade.h"
#include "failure.h"
#include "hash.h"
#include "series.h"

enum { BLOCK = 16, LANES = 2 * BLOCK, CACHE_LINE = 64 };

static const double pi = 3.141592653589793;

/* Sixteen terms of each of a ring's two sums. A link's phase is the fraction of its p times the multiplier. */
typedef struct {
    double cos[LANES];
    double sin[LANES];
    double multiplier[LANES];
    double shift[LANES]; /* turns that a term lags by: a quarter for the sines in A's exponentials */
} block;

typedef struct {
    block* blocks;
    int count;
    int narrow;
    double spacing; /* radians between scatterers, which is also the range of the offset */
} ring;

typedef void kernel(const v2vfade_cascade* cascade, uint64_t link, const double wavelengths[3], int direct,
                    double gain[2]);

struct v2vfade_cascade {
    ring rings[2];
    kernel* compute;
    uint64_t seed_key;
    double wavelengths_per_metre;
    double scale;
    double scattered;
    double direct;
};

/* Short loops, in which a processor can overlap many terms. In one long loop it waits on each. */
V2VFADE_INLINE void cosines(const block* table, const double uv[2], double p, double terms[LANES]) {
    for (int i = 0; i < LANES; i++) {
        terms[i] = fraction(p * table->multiplier[i]) + table->shift[i];
    }
    for (int i = 0; i < LANES; i++) {
        terms[i] = complement((uv[0] * table->cos[i] - uv[1] * table->sin[i]) + terms[i]);
    }
    for (int i = 0; i < LANES; i++) {
        terms[i] = sin_turns(terms[i]);
    }
}

/* Java adds neighbours in pairs. The table is in bit-reversed order, which makes the same tree from whole vectors. */
V2VFADE_INLINE double tree(const double terms[BLOCK]) {
    double four[4];
    for (int i = 0; i < 4; i++) {
        four[i] = (terms[i] + terms[i + 8]) + (terms[i + 4] + terms[i + 12]);
    }
    return (four[0] + four[2]) + (four[1] + four[3]);
}

/* The distance in wavelengths, turned by the ring's offset. */
V2VFADE_INLINE void rotate(const ring* r, double offset_turns, double wavelengths, double uv[2]) {
    const double offset = offset_turns * r->spacing;
    uv[0] = wavelengths * small_cos(offset, r->narrow);
    uv[1] = wavelengths * small_sin(offset, r->narrow);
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

/* The wavelengths are those that the lower id has travelled, the higher id's, and the direct path's. */
V2VFADE_INLINE void compute(const v2vfade_cascade* cascade, uint64_t link, const double wavelengths[3], int direct,
                            double gain[2]) {
    double uv[2][2];
    rotate(&cascade->rings[0], upper_turns(link), wavelengths[0], uv[0]);
    rotate(&cascade->rings[1], lower_turns(link), wavelengths[1], uv[1]);
    const double p = one_to_two(link * 0xD1342543DE82EF95U);
    const double turns = upper_turns(link * 0xF1357AEA2E62A9C5U) - wavelengths[2];
    const double direct_re = cascade->direct * cos_turns(turns);
    const double direct_im = cascade->direct * cos_turns(turns - 0.25);
    double ac[2] = {0, 0};
    double bd[2] = {0, 0};
    const ring* rings = cascade->rings;
    for (int done = 0; done < rings[0].count || done < rings[1].count; done += BLOCK) {
        double terms[2][LANES];
        for (int end = 0; end < 2; end++) {
            if (done < rings[end].count) {
                cosines(&rings[end].blocks[done / BLOCK], uv[end], p, terms[end]);
            }
        }
        add(terms[0], rings[0].count - done, ac);
        add(terms[1], rings[1].count - done, bd);
    }
    const double re = cascade->scale * (ac[0] * bd[0] - ac[1] * bd[1]);
    const double im = cascade->scale * (ac[0] * bd[1] + ac[1] * bd[0]);
    gain[0] = direct ? cascade->scattered * re + direct_re : re;
    gain[1] = direct ? cascade->scattered * im + direct_im : im;
}

/* One source, compiled for each width of vector, so that no compiler flag is needed. All give the same bits. */
#define V2VFADE_KERNEL(name)                                                                                 \
    static void name(const v2vfade_cascade* cascade, uint64_t link, const double wavelengths[3], int direct, \
                     double gain[2]) {                                                                       \
        compute(cascade, link, wavelengths, direct, gain);                                                   \
    }

V2VFADE_KERNEL(compute_anywhere)

#if defined(__GNUC__) && defined(__x86_64__) && !defined(V2VFADE_ONE_KERNEL)
__attribute__((target("avx2"))) V2VFADE_KERNEL(compute_avx2) __attribute__((target("avx512f")))
V2VFADE_KERNEL(compute_avx512)

    static kernel* widest_kernel(void) {
    __builtin_cpu_init();
    return __builtin_cpu_supports("avx512f") ? compute_avx512
           : __builtin_cpu_supports("avx2")  ? compute_avx2
                                             : compute_anywhere;
}
#else
static kernel* widest_kernel(void) {
    return compute_anywhere;
}
#endif

static size_t blocks_for(int count) {
    return (size_t)((count + BLOCK - 1) / BLOCK);
}

/* B's rings and A's first cover a quarter circle, and A's second a half. In B, sin x = cos(x - pi/2) makes the sine. */
static void lay_out(ring* r, int number, int count, int quadrature) {
    r->count = count;
    r->spacing = 2 * pi / ((quadrature || number == 1 ? 4 : 2) * count);
    r->narrow = r->spacing / 2 <= pi / 32;
    for (int n = 0; n < count; n++) {
        const int reversed = (n & 1) << 3 | (n & 2) << 1 | (n & 4) >> 1 | (n & 8) >> 3;
        const int place = n / BLOCK < count / BLOCK ? reversed : n % BLOCK;
        const double angle = (n + 0.5) * r->spacing;
        for (int part = 0; part < 2; part++) {
            block* table = &r->blocks[n / BLOCK];
            const int lane = part * BLOCK + place;
            const int own = quadrature && part == 1;
            v2vfade_cos_sin(own ? angle - pi / 2 : angle, &table->cos[lane], &table->sin[lane]);
            table->shift[lane] = part == 1 && !quadrature ? -0.25 : 0;
            const uint64_t phase_id = ((uint64_t)number << 32) + (uint64_t)(2 * n + own);
            table->multiplier[lane] = 34359738368.0 * one_to_two(derive(1, phase_id));
        }
    }
}

v2vfade_cascade* v2vfade_cascade_open(const v2vfade_parameters* parameters, double carrier_hz, int64_t seed) {
    const int* counts = parameters->sinusoids;
    const size_t blocks = blocks_for(counts[0]) + blocks_for(counts[1]);
    v2vfade_cascade* cascade = (v2vfade_cascade*)calloc(1, sizeof *cascade + CACHE_LINE + blocks * sizeof(block));
    if (!cascade) {
        v2vfade_fail("there is no memory for a channel");
        return NULL;
    }
    char* tables = (char*)(cascade + 1);
    cascade->rings[0].blocks = (block*)(void*)(tables + (CACHE_LINE - (uintptr_t)tables % CACHE_LINE));
    cascade->rings[1].blocks = cascade->rings[0].blocks + blocks_for(counts[0]);
    lay_out(&cascade->rings[0], 1, counts[0], parameters->quadrature);
    lay_out(&cascade->rings[1], 2, counts[1], parameters->quadrature);
    cascade->compute = widest_kernel();
    cascade->seed_key = derive((uint64_t)seed, 0);
    cascade->wavelengths_per_metre = 1 / (299792458 / carrier_hz);
    cascade->scale = 1 / sqrt((double)counts[0] * counts[1]);
    cascade->scattered = sqrt(1 / (1 + parameters->k));
    cascade->direct = sqrt(parameters->k / (1 + parameters->k));
    return cascade;
}

int v2vfade_cascade_gain(const v2vfade_cascade* cascade, const v2vfade_query* query, double gain[2]) {
    const int in_order = query->transmitter.id <= query->receiver.id;
    const v2vfade_endpoint* first = in_order ? &query->transmitter : &query->receiver;
    const v2vfade_endpoint* second = in_order ? &query->receiver : &query->transmitter;
    const int direct = cascade->direct > 0 && !query->blocked;
    const double wavelengths[3] = {first->travelled_m * cascade->wavelengths_per_metre,
                                   second->travelled_m * cascade->wavelengths_per_metre,
                                   direct ? query->path_m * cascade->wavelengths_per_metre : 0};
    if (!(fabs(wavelengths[0]) + fabs(wavelengths[1]) + fabs(wavelengths[2]) < 1e15)) {
        return v2vfade_fail(
            "distances must be finite and under 1e15 wavelengths, not %g m and %g m travelled, on a path of %g m",
            query->transmitter.travelled_m, query->receiver.travelled_m, query->path_m);
    }
    const uint64_t link = derive(derive(cascade->seed_key, (uint64_t)first->id), (uint64_t)second->id);
    cascade->compute(cascade, link, wavelengths, direct, gain);
    return 0;
}

void v2vfade_cascade_close(v2vfade_cascade* cascade) {
    free(cascade);
}
