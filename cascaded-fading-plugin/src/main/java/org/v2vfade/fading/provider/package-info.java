/** The providers that {@code ServiceLoader} finds. Internal: select them by name. */
@NullMarked
package org.v2vfade.fading.provider;

import org.jspecify.annotations.NullMarked;
