/** One replication of a scenario, wired together. */
@NullMarked
package org.v2vfade.sim.run;

import org.jspecify.annotations.NullMarked;
