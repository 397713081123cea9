package dev.pathmemo.deployment.lazy;

import java.util.List;
import org.immutables.value.Value;

/**
 * The field of {@link #hasErrors} is named {@code errors}, as is a method that does not fill it.
 */
@Value.Immutable
@Value.Style(get = {"get*", "is*", "has*"})
public abstract class Form {
  @Value.Parameter
  public abstract int getProblems();

  @Value.Parameter
  public abstract int getVisits();

  @Value.Lazy
  public boolean hasErrors() {
    return getProblems() > 0;
  }

  /** Of the same type as the flags. */
  @Value.Lazy
  public long hasWeight() {
    return getProblems() * 10L;
  }

  @Value.Lazy
  public List<String> hasHints() {
    return getProblems() > 0 ? List.of("fix it") : List.of();
  }

  public boolean errors() {
    return false;
  }
}
