/** What a run has found, and the tables that hold it. */
@NullMarked
package org.v2vfade.study.results;

import org.jspecify.annotations.NullMarked;
