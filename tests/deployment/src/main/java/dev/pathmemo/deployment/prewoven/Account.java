package dev.pathmemo.deployment.prewoven;

/** An immutable class with a subclass. */
public class Account {
  private final String owner;
  private final String branch;

  public Account(String owner, String branch) {
    this.owner = owner;
    this.branch = branch;
  }

  public final String owner() {
    return owner;
  }

  public final String branch() {
    return branch;
  }
}
