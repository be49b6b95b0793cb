/** Text, tables, XML, units and times, as users write them. */
@NullMarked
package org.v2vfade.traces.text;

import org.jspecify.annotations.NullMarked;
