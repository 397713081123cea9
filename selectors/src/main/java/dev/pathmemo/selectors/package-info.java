/**
 * Selectors: functions of immutable state that rerun only when something they read has changed.
 * Start at {@link dev.pathmemo.selectors.Selectors}.
 */
@NullMarked
package dev.pathmemo.selectors;

import org.jspecify.annotations.NullMarked;
