package dev.pathmemo.benchmarks.views;

/** What is timed. All but the last two are on the sorted list of rows. */
enum Work {
  /** One shown task gets a new title. */
  EDIT,
  /** One user with a shown task gets a new name. */
  RENAME,
  /** A new view sees its first state. */
  FIRST,
  /** The search text changes. */
  SEARCH,
  /** One task's points change, under tasks grouped by owner. */
  GROUP,
  /** One task's points change, under their sum. */
  SUM
}
