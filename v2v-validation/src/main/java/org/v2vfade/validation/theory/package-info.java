/** A link's closed forms as tables. */
@NullMarked
package org.v2vfade.validation.theory;

import org.jspecify.annotations.NullMarked;
