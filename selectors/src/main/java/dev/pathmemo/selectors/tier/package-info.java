/** A selector's two caches: by the input's identity, and by the paths that were read. */
@NullMarked
package dev.pathmemo.selectors.tier;

import org.jspecify.annotations.NullMarked;
