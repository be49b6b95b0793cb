/** The paper's figures and tables, and our corrections. */
@NullMarked
package org.v2vfade.validation.paper;

import org.jspecify.annotations.NullMarked;
