/** A board of 10,000 tasks under a stream of edits, with its views derived by selectors. */
@NullMarked
package dev.pathmemo.examples.taskboard;

import org.jspecify.annotations.NullMarked;
