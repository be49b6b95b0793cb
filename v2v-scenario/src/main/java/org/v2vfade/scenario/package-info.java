/** From a scenario file to a plan: one typed scenario for each sweep point. */
@NullMarked
package org.v2vfade.scenario;

import org.jspecify.annotations.NullMarked;
