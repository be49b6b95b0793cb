/** One class for each command. */
@NullMarked
package org.v2vfade.cli.command;

import org.jspecify.annotations.NullMarked;
