/** The report of {@code run}. */
@NullMarked
package org.v2vfade.cli.report;

import org.jspecify.annotations.NullMarked;
