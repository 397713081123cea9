package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.code.Conduct;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.reflect.Access;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one function, from its code and from its runs. Safe to share between threads.
 */
public final class Lessons {
  private final Object function;
  private final List<Class<?>> makers;

  /**
   * Read at the first run, when what the function captures is complete. A lost write is learnt
   * again.
   */
  private volatile @Nullable Conduct conduct;

  /**
   * The classes whose stand-ins have turned out to be unfit for the function, and what serves
   * instead.
   */
  final Map<Class<?>, Kind> kinds = new ConcurrentHashMap<>();

  /** The kinds that a conduct has led to, so that later runs need not decide again. */
  private record Choice(Conduct conduct, Class<?> type, Kind kind, @Nullable Choice earlier) {}

  private volatile @Nullable Choice choices;

  /** Apart from the conduct, which a race may set back. */
  private volatile boolean metWayToTellCopies;

  public Lessons(Object function) {
    this.function = function;
    this.makers = Conduct.makersOf(function);
  }

  Conduct conduct() {
    Conduct known = conduct;
    if (known == null) {
      known = CurrentRun.unrecorded(() -> Conduct.of(function, makers));
      conduct = known;
    }
    return known;
  }

  @Nullable Kind chosen(Conduct under, Class<?> type) {
    for (Choice choice = choices;
        choice != null && choice.conduct == under;
        choice = choice.earlier) {
      if (choice.type == type) {
        return choice.kind;
      }
    }
    return null;
  }

  void noteChoice(Conduct under, Class<?> type, Kind kind) {
    Choice last = choices;
    choices = new Choice(under, type, kind, last != null && last.conduct == under ? last : null);
  }

  void add(Map<Class<?>, Kind> unfit) {
    kinds.putAll(unfit);
    choices = null;
  }

  void keep(Conduct wider) {
    if (wider.mayTellCopiesApart() && !conduct().mayTellCopiesApart()) {
      metWayToTellCopies = true;
    }
    conduct = wider;
  }

  public boolean hasMetWayToTellCopies() {
    return metWayToTellCopies;
  }

  /** Forgets the classes that runs have met, so that their loaders can be collected. */
  public void clear() {
    Conduct known = conduct;
    conduct = known == null || known.knowsChildLoaders() ? null : known;
    if (conduct == null || !kinds.isEmpty() || hasChosenForChildLoaders()) {
      kinds.clear();
      choices = null;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean hasChosenForChildLoaders() {
    for (Choice choice = choices; choice != null; choice = choice.earlier) {
      if (!Access.isJdk(choice.type)
          && choice.type.getClassLoader() != function.getClass().getClassLoader()) {
        return true;
      }
    }
    return false;
  }
}
