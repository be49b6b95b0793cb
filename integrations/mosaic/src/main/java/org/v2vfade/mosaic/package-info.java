/** Fading for Eclipse MOSAIC: name {@link org.v2vfade.mosaic.FadingSnsAmbassador} in {@code etc/runtime.json}. */
@NullMarked
package org.v2vfade.mosaic;

import org.jspecify.annotations.NullMarked;
