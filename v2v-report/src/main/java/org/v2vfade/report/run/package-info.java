/** The report of a run. */
@NullMarked
package org.v2vfade.report.run;

import org.jspecify.annotations.NullMarked;
