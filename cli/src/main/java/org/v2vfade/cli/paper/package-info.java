/** The paper's figures and tables, and a figure for each correction to it. */
@NullMarked
package org.v2vfade.cli.paper;

import org.jspecify.annotations.NullMarked;
