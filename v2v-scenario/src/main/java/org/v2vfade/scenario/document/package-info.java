/** YAML as a tree with origins, and its typed reading by a table of keys. */
@NullMarked
package org.v2vfade.scenario.document;

import org.jspecify.annotations.NullMarked;
