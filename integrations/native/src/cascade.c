/*
 * The scattered part of Simulators A to D: (a + jc)(b + jd) / sqrt(NM). The plugin's Cascade is the reference.
 *
 * a and c are the sums of one ring, b and d of the other. Each term is cos(2 pi (distance / lambda) cos(angle + offset)
 * + phase + drift). The angles are a table that all links share; a link's offsets, phases and drifts come from its
 * hash.
 */
#include "exact.h"

#include <stdlib.h>

#include "angles.h"
#include "kernel.h"

typedef struct {
    double cos[LANES];
    double sin[LANES];
    double multiplier[LANES];
    double shift[LANES]; /* turns that a term lags by: a quarter for the sines in A's exponentials */
    double alpha[LANES];
    double speed[LANES];
} ring_block;

typedef struct {
    ring_block* blocks;
    int count;
    int narrow;
    double spacing; /* radians between scatterers, which is also the range of the offset */
} ring;

typedef struct {
    v2vfade_rings kind;
    ring rings[2];
    double scale;
} cascade;

/* Short loops, in which a processor can overlap many terms. In one long loop it waits on each. */
V2VFADE_INLINE void cosines(const ring_block* table, const double uv[2], double p, double drifted,
                            double terms[LANES]) {
    for (int i = 0; i < LANES; i++) {
        terms[i] = fraction(p * table->multiplier[i]) + table->shift[i];
    }
    if (drifted != 0) {
        for (int i = 0; i < LANES; i++) {
            terms[i] += drift_turns(drifted, p, table->alpha[i], table->speed[i]);
        }
    }
    for (int i = 0; i < LANES; i++) {
        terms[i] = complement((uv[0] * table->cos[i] - uv[1] * table->sin[i]) + terms[i]);
    }
    for (int i = 0; i < LANES; i++) {
        terms[i] = sin_turns(terms[i]);
    }
}

V2VFADE_INLINE void multiply_rings(const v2vfade_rings* kind, const v2vfade_state* state, double gain[2]) {
    const cascade* self = (const cascade*)kind;
    const ring* rings = self->rings;
    double uv[2][2];
    rotate(upper_turns(state->link) * rings[0].spacing, rings[0].narrow, state->wavelengths[0], uv[0]);
    rotate(lower_turns(state->link) * rings[1].spacing, rings[1].narrow, state->wavelengths[1], uv[1]);
    const double p = link_p(state->link);
    double ac[2] = {0, 0};
    double bd[2] = {0, 0};
    for (int done = 0; done < rings[0].count || done < rings[1].count; done += BLOCK) {
        double terms[2][LANES];
        for (int end = 0; end < 2; end++) {
            if (done < rings[end].count) {
                cosines(&rings[end].blocks[done / BLOCK], uv[end], p, state->drifted, terms[end]);
            }
        }
        add(terms[0], rings[0].count - done, ac);
        add(terms[1], rings[1].count - done, bd);
    }
    gain[0] = self->scale * (ac[0] * bd[0] - ac[1] * bd[1]);
    gain[1] = self->scale * (ac[0] * bd[1] + ac[1] * bd[0]);
}

V2VFADE_WIDEST(multiply_rings)

V2VFADE_INLINE void sum_ring(const v2vfade_rings* kind, const v2vfade_state* state, double gain[2]) {
    const cascade* self = (const cascade*)kind;
    const ring* only = self->rings;
    double uv[2];
    rotate(upper_turns(state->link) * only->spacing, only->narrow, state->wavelengths[0], uv);
    double sum[2] = {0, 0};
    for (int done = 0; done < only->count; done += BLOCK) {
        double terms[LANES];
        cosines(&only->blocks[done / BLOCK], uv, link_p(state->link), state->drifted, terms);
        add(terms, only->count - done, sum);
    }
    gain[0] = self->scale * sum[0];
    gain[1] = self->scale * sum[1];
}

V2VFADE_WIDEST(sum_ring)

/* B's rings and A's first cover a quarter circle, and A's second a half. In B, sin x = cos(x - pi/2) makes the sine. */
static void lay_out(ring* r, int number, int count, int quadrature) {
    r->count = count;
    r->spacing = 2 * pi / ((quadrature || number == 1 ? 4 : 2) * count);
    r->narrow = r->spacing / 2 <= pi / 32;
    for (int n = 0; n < count; n++) {
        const double angle = (n + 0.5) * r->spacing;
        for (int part = 0; part < 2; part++) {
            ring_block* table = &r->blocks[n / BLOCK];
            const int lane = part * BLOCK + place_of(n, count);
            const int own = quadrature && part == 1;
            v2vfade_cos_sin(own ? angle - pi / 2 : angle, &table->cos[lane], &table->sin[lane]);
            table->shift[lane] = part == 1 && !quadrature ? -0.25 : 0;
            const uint64_t phase_id = ((uint64_t)number << 32) + (uint64_t)(2 * n + own);
            table->multiplier[lane] = phase_multiplier(phase_id);
            table->alpha[lane] = alpha_multiplier(phase_id);
            table->speed[lane] = speed_multiplier(phase_id);
        }
    }
}

v2vfade_rings* v2vfade_cascade_open(const int counts[2], int quadrature) {
    const size_t blocks = blocks_for(counts[0]) + blocks_for(counts[1]);
    cascade* self = (cascade*)calloc(1, sizeof *self + CACHE_LINE + blocks * sizeof(ring_block));
    if (!self) {
        return NULL;
    }
    self->rings[0].blocks = (ring_block*)aligned(self + 1);
    self->rings[1].blocks = self->rings[0].blocks + blocks_for(counts[0]);
    lay_out(&self->rings[0], 1, counts[0], quadrature);
    lay_out(&self->rings[1], 2, counts[1], quadrature);
    self->kind.scatter = widest_multiply_rings();
    self->scale = 1 / sqrt((double)counts[0] * counts[1]);
    return &self->kind;
}

/* It is the first ring of a cascade whose second has one term, and is never asked. */
v2vfade_rings* v2vfade_single_ring_open(int count) {
    const int counts[2] = {count, 1};
    v2vfade_rings* self = v2vfade_cascade_open(counts, 1);
    if (self) {
        self->scatter = widest_sum_ring();
    }
    return self;
}
