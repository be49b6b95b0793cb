/* The parameters of Simulators A to D, from the text that the plugin takes. */
#ifndef V2VFADE_PARAMETERS_H
#define V2VFADE_PARAMETERS_H

typedef struct {
    int quadrature;   /* B and D: a ring's two parts have sums of their own */
    int sinusoids[2]; /* in the ring of the lower id, then in the other */
    double k;         /* linear; zero for A and B */
} v2vfade_parameters;

#ifdef __cplusplus
extern "C" {
#endif

/* Whether this names one of Simulators A to D. */
int v2vfade_is_cascaded(const char* model);

/* Reads "name=value; name=value" for such a model, in any locale. Returns 0, or fails with the plugin's sentence. */
int v2vfade_read_parameters(const char* model, const char* text, v2vfade_parameters* parameters);

#ifdef __cplusplus
}
#endif

#endif
