/** From a scenario file to typed scenarios, one for each sweep point. */
@NullMarked
package org.v2vfade.cli.scenario;

import org.jspecify.annotations.NullMarked;
