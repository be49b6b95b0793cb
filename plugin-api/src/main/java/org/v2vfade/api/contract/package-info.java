/** A contract kit for provider authors. It needs JUnit 5 on the test class path; nothing else in the API does. */
@NullMarked
package org.v2vfade.api.contract;

import org.jspecify.annotations.NullMarked;
