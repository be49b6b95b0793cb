/** Running every replication of every sweep point, and merging them in a fixed order. */
@NullMarked
package org.v2vfade.cli.study;

import org.jspecify.annotations.NullMarked;
