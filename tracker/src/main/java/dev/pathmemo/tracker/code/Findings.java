package dev.pathmemo.tracker.code;

import dev.pathmemo.tracker.bytecode.Types;
import dev.pathmemo.tracker.code.Value.Allocation;
import dev.pathmemo.tracker.code.Value.Constant;
import dev.pathmemo.tracker.code.Value.Literal;
import dev.pathmemo.tracker.library.Row;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the verifier has found so far. A {@link Summary} keeps a copy. */
final class Findings {
  private static final String TOO_LARGE =
      "the function's code is too large to follow, or names a class that is missing. Call that code"
          + " from an inner selector that gets only the part it needs";

  /** The first of each kind, subject and other. */
  final Map<List<Object>, Use> uses = new LinkedHashMap<>();

  /** Plain values, or classes of them, that {@code ==} may tell from equal ones. */
  final Set<Object> exactValues = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The fields that code reads though they are not private, so that they have no hook. */
  final Set<Field> namedFields = new HashSet<>();

  /** The types of state on which methods are called, and whether code must be read for one. */
  final Map<Class<?>, Boolean> receiverTypes = new HashMap<>();

  /** The classes, and the identity hashes of the constants, that state may be compared with. */
  final Set<Object> compared = new HashSet<>();

  /** The types of the unknown objects that state may be compared with. Any may be a part of it. */
  final Set<Class<?>> comparedUnknown = new HashSet<>();

  /** The types of the function's own objects that it may compare with {@code ==}. */
  final Set<Class<?>> ownCompared = new HashSet<>();

  final List<Assumption> assumptions = new ArrayList<>();
  final Set<Row> rows = new HashSet<>();

  /** Whether objects are passed to a part of the state whose class only a run can tell. */
  boolean makesOpenCalls;

  /** Whether a set or a map is asked about a key. */
  boolean looksUp;

  boolean catchesBadIndex;

  /** Whether an agent would have told more. */
  boolean lacksAgent;

  static Findings ofUnknownCode() {
    Findings findings = new Findings();
    findings.exactValues.add(Object.class);
    // With no agent, each lambda of the same shape was read too.
    findings.lacksAgent = true;
    findings.add(Use.Kind.ESCAPE, Typed.ANY_STATE, Object.class, TOO_LARGE);
    return findings;
  }

  /** Notes a use of a value, if that is a part of the state. */
  void add(Use.Kind kind, Value value, Object other, String reason) {
    if (value instanceof Typed state && !state.isInert) {
      uses.putIfAbsent(
          List.of(kind, state, new Literal(other)), new Use(kind, state, other, reason));
    }
  }

  void noteCompared(Value value) {
    if (value instanceof Constant constant) {
      constant.objects().forEach(each -> compared.add(System.identityHashCode(each)));
    }
    if (value instanceof Constant || value instanceof Allocation) {
      compared.add(value.type);
    } else if (value instanceof Typed && value.isInert && !Types.isPlain(value.type)) {
      comparedUnknown.add(value.type);
    }
  }

  Findings copy() {
    Findings copy = new Findings();
    copy.uses.putAll(uses);
    copy.exactValues.addAll(exactValues);
    copy.namedFields.addAll(namedFields);
    copy.receiverTypes.putAll(receiverTypes);
    copy.compared.addAll(compared);
    copy.comparedUnknown.addAll(comparedUnknown);
    copy.ownCompared.addAll(ownCompared);
    copy.assumptions.addAll(assumptions);
    copy.rows.addAll(rows);
    copy.makesOpenCalls = makesOpenCalls;
    copy.looksUp = looksUp;
    copy.catchesBadIndex = catchesBadIndex;
    copy.lacksAgent = lacksAgent;
    return copy;
  }
}
