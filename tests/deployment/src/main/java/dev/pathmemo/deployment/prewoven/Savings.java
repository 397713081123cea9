package dev.pathmemo.deployment.prewoven;

/** A class whose fields are numbered after those that it inherits. */
public final class Savings extends Account {
  private final int rate;
  private final int term;

  public Savings(String owner, String branch, int rate, int term) {
    super(owner, branch);
    this.rate = rate;
    this.term = term;
  }

  public int rate() {
    return rate;
  }

  public int term() {
    return term;
  }
}
