package dev.pathmemo.deployment.lazy;

/** Named as if generated, with a lazy field that no getter of its own type returns. */
public final class OddAutoValue_Form {
  private final int problems;
  private transient boolean errors;
  private transient boolean errors$Memoized;

  public OddAutoValue_Form(int problems) {
    this.problems = problems;
  }

  public String verdict() {
    if (!errors$Memoized) {
      errors = problems > 0;
      errors$Memoized = true;
    }
    return errors ? "bad" : "good";
  }
}
