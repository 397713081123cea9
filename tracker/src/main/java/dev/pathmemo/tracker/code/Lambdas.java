package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.reflect.ClassCache;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.Insides;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code behind a lambda object. Its class names the class that holds the expression, but
 * only an agent can tell which of those with the same interface it is.
 */
final class Lambdas {
  /**
   * The code that a lambda may run.
   *
   * @param certain whether an agent would tell no more
   */
  record Candidates(List<Effects> effects, boolean certain) {}

  private static final String MARK = "$$Lambda";

  private static final ClassCache<Candidates> GUESSED = new ClassCache<>(type -> find(type, false));
  private static final ClassCache<Candidates> PINPOINTED =
      new ClassCache<>(type -> find(type, true));

  private Lambdas() {}

  /** The class in whose code a lambda's class was made, or null if it is no lambda's. */
  static @Nullable Class<?> hostOf(Class<?> type) {
    int end = type.isHidden() ? type.getName().lastIndexOf(MARK) : -1;
    return end < 0 ? null : Types.load(type.getName().substring(0, end), type);
  }

  static Candidates of(Class<?> lambda) {
    return (AgentStatus.seesHandOffs() ? PINPOINTED : GUESSED).get(lambda);
  }

  private static Candidates find(Class<?> lambda, boolean withAgent) {
    List<LambdaSite> all = ClassCode.of(Objects.requireNonNull(hostOf(lambda))).lambdas();
    List<LambdaSite> sites =
        all == null ? List.of() : all.stream().filter(site -> site.fits(lambda)).toList();
    if (withAgent && sites.size() > 1) {
      Set<String> called = Insides.methodsNamedBy(lambda);
      List<LambdaSite> named =
          sites.stream().filter(site -> called.contains(site.target())).toList();
      sites = named.isEmpty() ? sites : named;
    }
    return sites.isEmpty()
        ? new Candidates(List.of(Effects.UNREADABLE), withAgent)
        : new Candidates(
            sites.stream().map(LambdaSite::effects).toList(), withAgent || sites.size() == 1);
  }
}
