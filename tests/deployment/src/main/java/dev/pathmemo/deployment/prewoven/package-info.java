/** State that the build weaves, for the tests of running with no agent. */
@NullMarked
package dev.pathmemo.deployment.prewoven;

import org.jspecify.annotations.NullMarked;
