package dev.pathmemo.incremental;

/** A row of places that counts the filled ones before any place, as a Fenwick tree. */
final class FilledPlaces {
  private final int[] tree;

  FilledPlaces(int places) {
    tree = new int[places + 1];
  }

  void fill(int place) {
    add(place, 1);
  }

  void empty(int place) {
    add(place, -1);
  }

  int before(int place) {
    int count = 0;
    for (int i = place; i > 0; i -= i & -i) {
      count += tree[i];
    }
    return count;
  }

  private void add(int place, int difference) {
    for (int i = place + 1; i < tree.length; i += i & -i) {
      tree[i] += difference;
    }
  }
}
