/** Reads the methods, lambdas and types of a class, in the form that the verifier needs. */
@NullMarked
package dev.pathmemo.tracker.bytecode;

import org.jspecify.annotations.NullMarked;
