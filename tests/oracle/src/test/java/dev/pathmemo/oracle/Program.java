package dev.pathmemo.oracle;

import java.util.List;

/** A function of the state, as a tree. Each step works on whatever kind of object it is given. */
sealed interface Program {
  record Input() implements Program {}

  /** A property, an index or a key. */
  record Child(Program of, int index) implements Program {}

  /** A number, a size or a presence. */
  record Measure(Program of, int variant) implements Program {}

  record Contains(Program of, Program key) implements Program {}

  record Choice(Program test, Program then, Program otherwise) implements Program {}

  /** Applies a body to the parts, by loop, stream or the container's own method. */
  record Each(Program of, Program body, int variant) implements Program {}

  /** Puts results into a new object. */
  record Build(Form form, List<Program> parts) implements Program {}

  /** Calls the memoizer with that number. */
  record Call(int callee, Program argument) implements Program {}

  record Equal(Program left, Program right) implements Program {}

  /** toString, hashCode, a derived view, or one of the helpers in Tracking. */
  record Special(Program of, int variant) implements Program {}

  /** Throws for some values. */
  record Check(Program of) implements Program {}

  record Catch(Program body) implements Program {}

  /** Returns a supplier that runs the body later. */
  record Later(Program body) implements Program {}

  record OnOtherThread(Program body, HandOff way) implements Program {}

  /** Lets a bystander use the state in the middle of the run. */
  record Paused(Program after) implements Program {}
}
