/** What the bindings of both toolkits share. It is not API. */
@NullMarked
package dev.pathmemo.ui.rows;

import org.jspecify.annotations.NullMarked;
