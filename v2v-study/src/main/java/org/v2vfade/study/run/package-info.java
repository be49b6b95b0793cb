/** Runs the replications of a plan on an engine, and saves, resumes and merges them. */
@NullMarked
package org.v2vfade.study.run;

import org.jspecify.annotations.NullMarked;
