/** What the Maven and Gradle plug-ins share. It is no API. */
@NullMarked
package dev.pathmemo.plugin;

import org.jspecify.annotations.NullMarked;
