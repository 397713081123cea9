/** Records what a function reads, and says whether another input differs in it. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.pathmemo.tracker {
  requires java.instrument;
  requires static jdk.management;
  requires static io.vavr;
  requires static transitive org.jspecify;

  exports dev.pathmemo.tracker;

  // Woven classes and generated proxies live in the user's modules and link against these.
  exports dev.pathmemo.tracker.hook;
  exports dev.pathmemo.tracker.standin;
  exports dev.pathmemo.tracker.agent to
      java.instrument;
  exports dev.pathmemo.tracker.caching to
      dev.pathmemo.disk,
      dev.pathmemo.reselect,
      dev.pathmemo.selectors;
}
