/** Views of a collection whose cost follows the edit, and the difference between two lists. */
@NullMarked
package dev.pathmemo.incremental;

import org.jspecify.annotations.NullMarked;
