/** Binds a store's lists to JavaFX and Swing. A Swing program needs no JavaFX. */
@SuppressWarnings("module")
module dev.pathmemo.ui {
  requires transitive dev.pathmemo.selectors;
  requires transitive java.desktop;
  // Not transitive, or a Swing program would need it in order to compile.
  requires static javafx.controls;
  requires static transitive org.jspecify;

  exports dev.pathmemo.ui.fx;
  exports dev.pathmemo.ui.swing;
}
