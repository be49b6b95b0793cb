/**
 * The paper's equations as printed, with {@code Math.cos}. Start here to read the mathematics; the tuned kernel is
 * tested against it.
 */
@NullMarked
package org.v2vfade.fading.formula;

import org.jspecify.annotations.NullMarked;
