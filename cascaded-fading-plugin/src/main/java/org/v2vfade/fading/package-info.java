/**
 * Simulators A to D without a host: describe a link with {@link org.v2vfade.fading.CascadedLink}, and take gains from
 * its {@link org.v2vfade.fading.CascadedChannel}. Every gain has unit mean power.
 */
@NullMarked
package org.v2vfade.fading;

import org.jspecify.annotations.NullMarked;
