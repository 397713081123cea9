package dev.pathmemo.oracle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Picks at random, but repeats nothing until all has come up, so a short run leaves less out. */
public final class Deck<T> {
  private final List<T> all;
  private final Random random;
  private final List<T> left = new ArrayList<>();

  public Deck(List<T> all, Random random) {
    this.all = all;
    this.random = random;
  }

  public T deal() {
    if (left.isEmpty()) {
      left.addAll(all);
      Collections.shuffle(left, random);
    }
    return left.remove(left.size() - 1);
  }
}
