/** What generated proxies link against. Exported for them alone; not for use in source code. */
@NullMarked
package dev.pathmemo.tracker.standin;

import org.jspecify.annotations.NullMarked;
