package dev.pathmemo.tracker.hook;

/**
 * Weaving in the build gives each lambda of a class its own choice of these interfaces, as the bits
 * of a number. Nothing else about a lambda's class says which expression made it.
 */
public interface LambdaMark {
  interface Bit0 {}

  interface Bit1 {}

  interface Bit2 {}

  interface Bit3 {}

  interface Bit4 {}

  interface Bit5 {}

  interface Bit6 {}

  interface Bit7 {}
}
