package dev.pathmemo.tracker.library;

import java.util.List;
import java.util.Map;

/**
 * What the methods of one name in one library class do. A row without effects says that they only
 * pass objects about, in the ways that their generic signatures allow.
 */
public final class Row {
  public enum Effect {
    /** Calls {@code equals} and {@code hashCode}, on these among each other. */
    EQUALS,
    /** As {@link #EQUALS}, for the keys of a set or map, which may be sorted instead. */
    KEYS,
    /** Returns a hash code. */
    HASHES,
    /** Calls {@code compareTo}. */
    COMPARES,
    /** Calls {@code toString}. */
    PRINTS,
    /** Tests the second for the class that the first is. */
    TESTS,
    /** Tells these from stand-ins, as when it takes over one of its result's kind as it is. */
    INSPECTS,
    /** Returns these, or an array of them, though the signature does not say so. */
    RETURNS,
    /** Copies the elements of the first array into the second. */
    COPIES,
    /** Throws these, or calls methods of them that the signature does not show. */
    ESCAPES,
    /** Returns a view, which goes on using the receiver and the arguments. */
    VIEWS,
    /** Returns a stream that is parallel if one of these is. */
    JOINS,
    /** Asks its receiver for one key or index, and for nothing else. */
    PICKS,
    /** Does not hold for an overload that takes a {@code Class}. */
    CLASSLESS,
    /** Holds only where the last argument, which would ask for other threads, is {@code false}. */
    SERIAL,
    /** Holds for every implementation, as for a logger. The receiver's class is not asked. */
    ANYONE
  }

  /** For each, the lists of its operands: type variables, 0 for the receiver, arguments from 1. */
  public final Map<Effect, List<List<String>>> effects;

  Row(Map<Effect, List<List<String>>> effects) {
    this.effects = effects;
  }

  public boolean has(Effect effect) {
    return effects.containsKey(effect);
  }
}
