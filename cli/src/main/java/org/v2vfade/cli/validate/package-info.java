/** A link's simulated statistics against its closed forms. */
@NullMarked
package org.v2vfade.cli.validate;

import org.jspecify.annotations.NullMarked;
