/** The core of a view: a pass through its stages, and the stage that runs functions on elements. */
@NullMarked
package dev.pathmemo.incremental.chain;

import org.jspecify.annotations.NullMarked;
