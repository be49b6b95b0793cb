/** YAML and JSON as a tree that remembers its lines, and typed reading of it that collects every mistake. */
@NullMarked
package org.v2vfade.cli.document;

import org.jspecify.annotations.NullMarked;
