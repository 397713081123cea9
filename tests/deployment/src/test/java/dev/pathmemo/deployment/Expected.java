package dev.pathmemo.deployment;

/** What the common scenarios print. The values never differ; the runs show what was tracked. */
final class Expected {
  private static final String ORDERS =
      "orders [Order[paid=true, total=10, note=a], Order[paid=true, total=25, note=a]] runs [1, 2]";

  static final String RECORDS_TRACKED = "totals [10, 10, 25] runs [1, 1, 2]\n" + ORDERS;
  static final String RECORDS_BY_IDENTITY = "totals [10, 10, 25] runs [1, 2, 3]\n" + ORDERS;
  static final String IMMUTABLES_TRACKED = "profiles [Ann, Ann, Bo] runs [1, 1, 2]";
  static final String IMMUTABLES_BY_IDENTITY = "profiles [Ann, Ann, Bo] runs [1, 2, 3]";
  static final String LISTS_TRACKED = "lists [1, 1, 4] runs [1, 1, 2]";
  static final String VAVR_TRACKED = "vavr [1, 1, 3] runs [1, 1, 2]";
  static final String VECTORS_TRACKED =
      "vectors [100, 100, 104] runs [1, 1, 2]\n"
          + "returned [Some(Vector(1)), Some(Vector(1)), Some(Vector(4))] runs [1, 1, 2]";
  static final String GUAVA_TRACKED = "guava [1, 1, 3] runs [1, 1, 2]";
  static final String NESTED_TRACKED = "nested [10, 10, 25] runs [1, 1, 2]";
  static final String INHERITED = "inherited [Ann1, Ann1, Bo1, Bo2] runs [1, 1, 2, 3]";
  static final String PREWOVEN_TRACKED = "nestmate [11, 11, 12] runs [1, 1, 2]\n" + INHERITED;
  static final String HELPERS_RIGHT = "helpers checked";
  static final String AGENT = "agent true";
  static final String NO_AGENT = "agent false";

  private Expected() {}
}
