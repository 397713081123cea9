/** Selectors for immutable state, and memoizers that need no tracking. */
@SuppressWarnings("module")
module dev.pathmemo.selectors {
  requires transitive dev.pathmemo.tracker;
  requires static jdk.jfr;
  requires com.github.benmanes.caffeine;
  requires static transitive org.jspecify;

  exports dev.pathmemo.incremental;
  exports dev.pathmemo.memo;
  exports dev.pathmemo.selectors;
  exports dev.pathmemo.cache to
      dev.pathmemo.reselect;

  // The tracker looks for the user's functions inside a selector, and into a view's results.
  opens dev.pathmemo.incremental to
      dev.pathmemo.tracker;
  opens dev.pathmemo.incremental.chain to
      dev.pathmemo.tracker;
  opens dev.pathmemo.incremental.operator to
      dev.pathmemo.tracker;
  opens dev.pathmemo.incremental.structure to
      dev.pathmemo.tracker;
  opens dev.pathmemo.memo to
      dev.pathmemo.tracker;
  opens dev.pathmemo.selectors to
      dev.pathmemo.tracker;
}
