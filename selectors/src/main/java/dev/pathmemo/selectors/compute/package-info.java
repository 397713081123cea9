/** What a selector does on a miss. */
@NullMarked
package dev.pathmemo.selectors.compute;

import org.jspecify.annotations.NullMarked;
