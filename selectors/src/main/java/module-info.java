/** Selectors for immutable state, and memoizers that need no tracking. */
module dev.pathmemo.selectors {
  requires transitive dev.pathmemo.tracker;
  requires static transitive org.jspecify;

  exports dev.pathmemo.selectors;
}
