package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.code.Conduct;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.Kind;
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

  void keep(Conduct wider) {
    conduct = wider;
  }

  /** Forgets the classes that runs have met, so that their loaders can be collected. */
  public void clear() {
    Conduct known = conduct;
    conduct = known == null || known.knowsChildLoaders() ? null : known;
    kinds.clear();
  }
}
