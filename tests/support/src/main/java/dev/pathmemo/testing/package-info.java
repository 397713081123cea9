/** What the tests of several modules share. */
@NullMarked
package dev.pathmemo.testing;

import org.jspecify.annotations.NullMarked;
