/** All use of ByteBuddy: generating proxies, and weaving hooks into classes. */
@NullMarked
package dev.pathmemo.tracker.bytecode;

import org.jspecify.annotations.NullMarked;
