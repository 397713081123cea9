/** What a collection library implements, and what its views may call. */
@NullMarked
package dev.pathmemo.tracker.library.api;

import org.jspecify.annotations.NullMarked;
