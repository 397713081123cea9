package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Kind;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is known of one function, from its code and from its runs. It is thread-safe. */
public final class Knowledge {
  private final Object function;
  private final boolean takesElement;

  /**
   * Made at the first run, when what the function captures is complete. If two threads race to
   * widen it, a later run finds again what was lost.
   */
  private volatile @Nullable Summary summary;

  /** The classes whose stand-ins have turned out to be unfit for the function, and what serves. */
  final Map<Class<?>, Kind> kinds = new ConcurrentHashMap<>();

  final KnownParts knownParts = new KnownParts();

  /** The kinds that a summary has led to, so that later runs need not decide again. */
  private record Choices(Summary summary, Map<Class<?>, Kind> kinds) {}

  private volatile @Nullable Choices choices;

  /** Takes a function of the state, or of the state and an element. */
  public Knowledge(Object function, boolean takesElement) {
    this.function = function;
    this.takesElement = takesElement;
  }

  Summary summary() {
    Summary known = summary;
    if (known == null) {
      known = CurrentRun.unrecorded(() -> Summary.of(function, takesElement));
      summary = known;
    }
    return known;
  }

  Map<Class<?>, Kind> choicesUnder(Summary current) {
    Choices known = choices;
    if (known == null || known.summary != current) {
      known = new Choices(current, new ConcurrentHashMap<>());
      choices = known;
    }
    return known.kinds;
  }

  void add(Map<Class<?>, Kind> unfit) {
    kinds.putAll(unfit);
    choices = null;
  }

  void keep(Summary wider) {
    summary = wider;
  }

  /**
   * Forgets the classes that runs have met, so that their loaders can be collected, and old code.
   */
  public void clear() {
    Summary known = summary;
    summary = known == null || known.knowsChildLoaders() || known.isOfOldCode() ? null : known;
    kinds.clear();
    choices = null;
  }
}
