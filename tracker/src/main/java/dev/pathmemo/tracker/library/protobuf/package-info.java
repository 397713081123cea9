/** Protocol Buffers. */
@NullMarked
package dev.pathmemo.tracker.library.protobuf;

import org.jspecify.annotations.NullMarked;
