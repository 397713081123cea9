/** Memoizers that need no tracking. Start at {@code Memo}. */
@NullMarked
package dev.pathmemo.memo;

import org.jspecify.annotations.NullMarked;
