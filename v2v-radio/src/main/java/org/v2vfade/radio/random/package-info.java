/** The host's random numbers. */
@NullMarked
package org.v2vfade.radio.random;

import org.jspecify.annotations.NullMarked;
