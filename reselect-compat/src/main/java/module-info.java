/** The API and behaviour of reselect and re-reselect. */
module dev.pathmemo.reselect {
  requires transitive dev.pathmemo.selectors;
  requires static transitive org.jspecify;

  exports dev.pathmemo.reselect;
}
