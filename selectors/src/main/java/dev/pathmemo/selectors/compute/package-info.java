/** What a selector does on a miss: one run, or for {@code mapEach} one for each element. */
@NullMarked
package dev.pathmemo.selectors.compute;

import org.jspecify.annotations.NullMarked;
