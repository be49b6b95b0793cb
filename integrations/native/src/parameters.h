/* The parameters of the models that are written in C, from the text that the plugin takes. */
#ifndef V2VFADE_PARAMETERS_H
#define V2VFADE_PARAMETERS_H

/* C and D are A and B with a K. */
typedef enum {
    V2VFADE_NO_FADING,
    V2VFADE_SIMULATOR_A,
    V2VFADE_SIMULATOR_B,
    V2VFADE_DOUBLE_RING,
    V2VFADE_MULTIPLE_SCATTERING
} v2vfade_scattering;

enum { V2VFADE_MOST_IN_A_DOUBLE_RING = 256 };

typedef struct {
    v2vfade_scattering scattering;
    int sinusoids[2]; /* in the ring of the lower id, then in the other */
    double k;         /* linear */
    double scatterer_m_s;
    double terms[3]; /* the shares of single, double and triple scattering, which add up to 1 */
} v2vfade_parameters;

#ifdef __cplusplus
extern "C" {
#endif

/* Whether this names a model that is written in C. */
int v2vfade_is_native(const char* model);

/*
 * Reads "name=value; name=value" for such a model, in any locale. The defaults have the same form,
 * and any that the model does not allow is passed over.
 * Returns 0, or fails with the plugin's sentence.
 */
int v2vfade_read_parameters(const char* model, const char* text, const char* defaults, v2vfade_parameters* parameters);

#ifdef __cplusplus
}
#endif

#endif
