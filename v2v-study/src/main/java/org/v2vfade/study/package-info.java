/** Runs scenario files from Java. Start at {@link org.v2vfade.study.Study}. */
@NullMarked
package org.v2vfade.study;

import org.jspecify.annotations.NullMarked;
