/** The Maven plug-in. */
@NullMarked
package dev.pathmemo.maven;

import org.jspecify.annotations.NullMarked;
