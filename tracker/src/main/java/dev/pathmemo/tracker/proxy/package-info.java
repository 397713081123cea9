/** Generates the classes of proxies and views. */
@NullMarked
package dev.pathmemo.tracker.proxy;

import org.jspecify.annotations.NullMarked;
