package dev.pathmemo.compatibility;

/** A state with one part that a function reads, and one that it does not. */
record Box<T>(T content, int version) {
  static <T> Box<T> of(T content) {
    return new Box<>(content, 0);
  }

  /** Another state with the same instance as its content. */
  Box<T> touched() {
    return new Box<>(content, version + 1);
  }
}
