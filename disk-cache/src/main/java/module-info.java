/** Memoized results that outlive the process. */
module dev.pathmemo.disk {
  requires transitive com.fasterxml.jackson.core;
  requires transitive com.fasterxml.jackson.databind;
  requires com.fasterxml.jackson.annotation;
  requires com.fasterxml.jackson.datatype.jdk8;
  requires com.fasterxml.jackson.datatype.jsr310;
  requires static java.management;
  requires static dev.pathmemo.selectors;
  requires static transitive org.jspecify;

  exports dev.pathmemo.disk;
}
