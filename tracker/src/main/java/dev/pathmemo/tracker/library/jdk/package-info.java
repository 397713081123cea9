/** The JDK's collections, and {@code Optional}. */
@NullMarked
package dev.pathmemo.tracker.library.jdk;

import org.jspecify.annotations.NullMarked;
