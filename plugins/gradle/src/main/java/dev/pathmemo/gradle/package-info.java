/** The Gradle plug-in. */
@NullMarked
package dev.pathmemo.gradle;

import org.jspecify.annotations.NullMarked;
