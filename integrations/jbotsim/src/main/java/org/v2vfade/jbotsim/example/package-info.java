/** A runnable example. Not API. */
@NullMarked
package org.v2vfade.jbotsim.example;

import org.jspecify.annotations.NullMarked;
