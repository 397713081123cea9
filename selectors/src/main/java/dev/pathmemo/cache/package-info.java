/** The building blocks that all of pathmemo's caches share: weak keys, eviction and counting. */
@NullMarked
package dev.pathmemo.cache;

import org.jspecify.annotations.NullMarked;
