/** The Java half of the C API in {@code v2vfade.h}. */
@NullMarked
package org.v2vfade.bridge;

import org.jspecify.annotations.NullMarked;
