/** The decision, made once for each class, of how its objects are tracked. One file per kind. */
@NullMarked
package dev.pathmemo.tracker.kind;

import org.jspecify.annotations.NullMarked;
