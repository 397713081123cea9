/** What woven classes link against. Exported for them alone; not for use in source code. */
@NullMarked
package dev.pathmemo.tracker.hook;

import org.jspecify.annotations.NullMarked;
