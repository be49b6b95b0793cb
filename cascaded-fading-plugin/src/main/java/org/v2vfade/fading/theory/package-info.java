/**
 * Closed forms. Start with {@link org.v2vfade.fading.theory.CascadedTheory} for Simulators A to D, and
 * {@link org.v2vfade.fading.theory.BaselineTheory} for the other models.
 */
@NullMarked
package org.v2vfade.fading.theory;

import org.jspecify.annotations.NullMarked;
