/** What a selector notes for its counts and explanations. */
@NullMarked
package dev.pathmemo.selectors.explain;

import org.jspecify.annotations.NullMarked;
