/** Delivers a store's changes to its subscribers. */
@NullMarked
package dev.pathmemo.selectors.store;

import org.jspecify.annotations.NullMarked;
