package dev.pathmemo.oracle;

/** How much the oracles generate, and from which seed. The POM sets both for each execution. */
public final class Effort {
  /** The work is in proportion to it, and 200 gives a million steps. */
  public static final int SCALE = Integer.getInteger("oracle.histories", 12);

  static final String EXECUTION = System.getProperty("oracle.execution", "default-test");

  /** Differs between executions, so that together they cover more. */
  public static final long SEED = Long.getLong("oracle.salt", 0) + EXECUTION.hashCode();

  private Effort() {}
}
