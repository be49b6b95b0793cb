/** An example that needs no traffic simulator. Not public API. */
@NullMarked
package org.v2vfade.mosaic.example;

import org.jspecify.annotations.NullMarked;
