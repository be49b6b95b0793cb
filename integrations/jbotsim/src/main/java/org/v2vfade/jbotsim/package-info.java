/** Fading for JBotSim: build a {@link org.v2vfade.jbotsim.FadingMessageEngine}, and set it on a topology. */
@NullMarked
package org.v2vfade.jbotsim;

import org.jspecify.annotations.NullMarked;
