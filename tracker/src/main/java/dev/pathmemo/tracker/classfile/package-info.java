/** Finds and opens class files. */
@NullMarked
package dev.pathmemo.tracker.classfile;

import org.jspecify.annotations.NullMarked;
