/** Recording views of Vavr's collections. Loaded only once a Vavr object has been met. */
@NullMarked
package dev.pathmemo.tracker.vavr;

import org.jspecify.annotations.NullMarked;
