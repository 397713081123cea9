package dev.pathmemo.tracker.library.api;

/** How a set or a map tells its keys apart, as far as that matters to one who holds it. */
public enum KeyRule {
  /** Or by a comparator: either way, by reading the keys. Also the rule of what has no keys. */
  BY_EQUALS,
  BY_IDENTITY,
  UNKNOWN
}
