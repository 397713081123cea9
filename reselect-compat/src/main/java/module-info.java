/** The API and behaviour of reselect and re-reselect. */
module dev.pathmemo.reselect {
  requires transitive dev.pathmemo.selectors;
  requires static transitive org.jspecify;

  exports dev.pathmemo.reselect;

  // The tracker looks for the user's functions inside a selector that another one calls.
  opens dev.pathmemo.reselect to
      dev.pathmemo.tracker;
}
