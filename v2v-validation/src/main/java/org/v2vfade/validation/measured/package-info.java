/** The models beside published measurements of real channels. */
@NullMarked
package org.v2vfade.validation.measured;

import org.jspecify.annotations.NullMarked;
