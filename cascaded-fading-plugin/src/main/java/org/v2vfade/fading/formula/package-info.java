/** The paper's equations as printed, with {@code Math.cos}. Internal: the oracle that the kernel is tested against. */
@NullMarked
package org.v2vfade.fading.formula;

import org.jspecify.annotations.NullMarked;
