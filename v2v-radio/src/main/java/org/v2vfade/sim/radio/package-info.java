/** IEEE 802.11p rates, error models and path loss, for any host to use. Powers and ratios are linear. */
@NullMarked
package org.v2vfade.sim.radio;

import org.jspecify.annotations.NullMarked;
