/** Memoized results that outlive the process. Start at {@link dev.pathmemo.disk.DiskCache}. */
@NullMarked
package dev.pathmemo.disk;

import org.jspecify.annotations.NullMarked;
