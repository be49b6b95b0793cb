/** A link's channel against its closed forms. */
@NullMarked
package org.v2vfade.validation.check;

import org.jspecify.annotations.NullMarked;
