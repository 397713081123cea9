/** Facts about classes, found once each: which are plain values, and how to reach their fields. */
@NullMarked
package dev.pathmemo.tracker.reflect;

import org.jspecify.annotations.NullMarked;
