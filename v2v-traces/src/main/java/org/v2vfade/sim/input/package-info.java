/** Opening users' files, and refusing bad ones. */
@NullMarked
package org.v2vfade.sim.input;

import org.jspecify.annotations.NullMarked;
