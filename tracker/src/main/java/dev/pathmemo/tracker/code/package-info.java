/** Reads a function's bytecode, for what it does with objects that no hook or stand-in can see. */
@NullMarked
package dev.pathmemo.tracker.code;

import org.jspecify.annotations.NullMarked;
