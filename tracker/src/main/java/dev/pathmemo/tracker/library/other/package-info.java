/** Any other library's lists, sets and maps, and the user's own. */
@NullMarked
package dev.pathmemo.tracker.library.other;

import org.jspecify.annotations.NullMarked;
