/** Formats, and writing files so that nothing of a user's is lost. */
@NullMarked
package org.v2vfade.study.files;

import org.jspecify.annotations.NullMarked;
