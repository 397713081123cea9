package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.library.api.FieldRules;
import dev.pathmemo.tracker.proxy.LazyAttributes;
import dev.pathmemo.tracker.recording.CurrentRun;
import dev.pathmemo.tracker.recording.IdentityKind;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.recording.WovenNode;
import dev.pathmemo.tracker.reflect.Access;
import dev.pathmemo.tracker.reflect.Diagnostics;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Getters;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.usage.Layout;
import dev.pathmemo.tracker.weaving.AgentStatus;
import dev.pathmemo.tracker.weaving.BuildMark;
import dev.pathmemo.tracker.weaving.Program;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Records and other immutable classes: tracked in place, by hooks woven into their code. */
final class WovenKind implements Kind {
  private static final Kind SWITCHED_OFF =
      new IdentityKind("pathmemo.weaving is never. Weave it at build time, or remove the property");

  private static final Kind OF_A_LIBRARY =
      new IdentityKind(
          "it is a library's class, which the build does not weave. Start the JVM with -javaagent:<path to pathmemo-tracker.jar>, or use a record of your own");

  private final Layout layout;
  private final Fields fields;
  private final long caches;
  private final @Nullable FieldRules rules;
  private final Weavings.Weaving weaving;

  /** For each choice of the fields that are not private, the kind that counts those as read. */
  private final Map<Long, WovenKind> variants = new ConcurrentHashMap<>();

  private WovenKind(Class<?> type, Fields fields, Weavings.Weaving weaving, long unnamed) {
    FieldRules rules = Weavable.rulesOf(type);
    // Any class may read a field that is not private, and a library's superclass has no hooks.
    long unseen = 0;
    long caches = 0;
    for (int i = 0; i < fields.all().size(); i++) {
      Field field = fields.all().get(i);
      boolean seen =
          (rules != null && field.getDeclaringClass() != type)
              ? rules.isCache(field)
              : Modifier.isPrivate(field.getModifiers());
      unseen |= seen ? 0 : 1L << i;
      boolean isCache =
          Modifier.isTransient(field.getModifiers()) && !Modifier.isFinal(field.getModifiers());
      caches |= isCache && !Values.holdsOnlyValues(field.getType()) ? 1L << i : 0;
    }
    Getters getters = LazyAttributes.gettersOf(fields);
    this.layout =
        new Layout(
            type,
            getters,
            rules == null ? getters::get : normalising(getters, rules),
            unseen & ~unnamed);
    this.fields = fields;
    this.caches = caches;
    this.rules = rules;
    this.weaving = weaving;
  }

  private static Getters.Reader normalising(Getters getters, FieldRules rules) {
    return (owner, field) ->
        getters.type(field) == Object.class
            ? rules.normalise(getters.get(owner, field))
            : getters.get(owner, field);
  }

  static @Nullable Kind find(Class<?> type) {
    if (!Weavable.isWeavable(type)) {
      return null;
    }
    Fields fields = Fields.of(type);
    if (fields == null) {
      return Kinds.warn(type, Access.howToOpen(type));
    }
    if (BuildMark.inNestOf(type) == BuildMark.Extent.ALL) {
      Program.noteWoven(type);
    }
    if (!isPrewoven(type) && WeavingMode.current() == WeavingMode.NEVER) {
      return SWITCHED_OFF;
    }
    if (!isPrewoven(type) && Program.isBesideWoven(type) && !Kinds.getAgent()) {
      return OF_A_LIBRARY;
    }
    Kind kind = weave(type, fields, true);
    return kind != null ? kind : new PostponedKind(() -> weave(type, fields, false));
  }

  private static @Nullable Kind weave(Class<?> type, Fields fields, boolean mayWait) {
    // What attaching does is no work of the function.
    Weavings.Weaving weaving = CurrentRun.unrecorded(() -> Weavings.weave(type, mayWait));
    if (weaving == null) {
      return null;
    }
    return weaving.failure() == null
        ? new WovenKind(type, fields, weaving, 0)
        : Kinds.warn(type, weaving.failure());
  }

  static boolean isPrewoven(Class<?> type) {
    return Weavable.isWeavable(type) && Weavable.unwovenPartsOf(type).isEmpty();
  }

  @Override
  public Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    String lost = AgentStatus.whyHooksAreLost();
    if (lost != null) {
      Diagnostics.comparedByIdentity(value.getClass(), lost);
    }
    if (lost != null || (rules != null && rules.isSpecial(value)) || runsOldCode(recording)) {
      return Node.untracked(value, recording);
    }
    return new WovenNode(value, layout);
  }

  @Override
  public Kind fittedTo(Summary summary, Class<?> type) {
    long unnamed = 0;
    for (long rest = rules == null ? layout.unseen : 0; rest != 0; rest &= rest - 1) {
      int field = Long.numberOfTrailingZeros(rest);
      unnamed |= summary.names(fields.all().get(field)) ? 0 : 1L << field;
    }
    return unnamed == 0
        ? this
        : variants.computeIfAbsent(unnamed, mask -> new WovenKind(type, fields, weaving, mask));
  }

  @Override
  public @Nullable Layout layoutWithoutNode(Recording recording) {
    return layout.unseen == 0
            && rules == null
            && AgentStatus.whyHooksAreLost() == null
            && !runsOldCode(recording)
        ? layout
        : null;
  }

  @Override
  public long caches() {
    return caches;
  }

  @Override
  public @Nullable Object cached(Object owner, int field) {
    return fields.getters().get(owner, field);
  }

  @Override
  public @Nullable String identityReason() {
    return AgentStatus.whyHooksAreLost();
  }

  /** A method that was already running when its class was woven goes on without hooks. */
  private boolean runsOldCode(Recording recording) {
    return recording.kinds().startedBefore(weaving.number())
        && recording.kinds().decideOnce(this, this::isReaderOnStack);
  }

  private boolean isReaderOnStack() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> weaving.readers().contains(frame.getClassName())));
  }
}
