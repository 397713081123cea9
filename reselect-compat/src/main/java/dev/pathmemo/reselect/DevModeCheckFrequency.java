package dev.pathmemo.reselect;

/** How often a development check runs. */
public enum DevModeCheckFrequency {
  /** On the selector's first call that returns. */
  ONCE,
  /** On every call that misses the outer cache and returns. */
  ALWAYS,
  /** Not at all. */
  NEVER
}
