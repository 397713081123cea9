/** reselect and re-reselect for Java. Start at {@link dev.pathmemo.reselect.Reselect}. */
@NullMarked
package dev.pathmemo.reselect;

import org.jspecify.annotations.NullMarked;
