/** What the project's own modules share. It is not part of the SPI, and may change. */
@NullMarked
package org.v2vfade.api.internal;

import org.jspecify.annotations.NullMarked;
