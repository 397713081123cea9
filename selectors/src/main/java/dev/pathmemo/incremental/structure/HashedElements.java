package dev.pathmemo.incremental.structure;

/**
 * The indexes of some elements that have gone, by their hashes. In a large table a look-up is
 * mostly a wait for memory, so one slot holds all that it needs.
 */
final class HashedElements {
  /** A hash that many share must not make a matching quadratic. */
  private static final int MOST_TRIES = 8;

  /** Ends a chain. A slot that has it stays in use, for the sake of those after it. */
  private static final int END = -1;

  private final Likeness likeness;

  /** Open addressing: a hash, then the link to the first that has it. A link is 1 + an index. */
  private final long[] slots;

  /** For each index, the link to the next with the same hash. */
  private final int[] next;

  /** Takes the indexes, rising. */
  HashedElements(Likeness likeness, int[] gone) {
    this.likeness = likeness;
    slots = new long[2 * Integer.highestOneBit(gone.length + gone.length / 2 + 1)];
    next = new int[gone.length == 0 ? 0 : gone[gone.length - 1] + 1];
    int[] hashes = new int[gone.length];
    for (int i = 0; i < gone.length; i++) {
      hashes[i] = likeness.hashOfGone().applyAsInt(gone[i]);
    }
    for (int i = gone.length - 1; i >= 0; i--) {
      int slot = slotOf(hashes[i]);
      next[gone[i]] = slots[slot] == 0 ? END : (int) slots[slot];
      set(slot, hashes[i], gone[i] + 1);
    }
  }

  /** Takes out the earliest that is like a new element, and returns its index or -1. */
  int remove(int come, int hash) {
    int slot = slotOf(hash);
    int last = -1;
    for (int link = (int) slots[slot], tries = 0; link > 0 && tries < MOST_TRIES; tries++) {
      int index = link - 1;
      link = next[index];
      if (likeness.holds(index, come)) {
        if (last < 0) {
          set(slot, hash, link);
        } else {
          next[last] = link;
        }
        return index;
      }
      last = index;
    }
    return -1;
  }

  private void set(int slot, int hash, int link) {
    slots[slot] = (long) hash << Integer.SIZE | Integer.toUnsignedLong(link);
  }

  private int slotOf(int hash) {
    int slot = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] != 0 && (int) (slots[slot] >> Integer.SIZE) != hash) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
