package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.code.Summary;
import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Members;
import dev.pathmemo.tracker.usage.OtherThanUsage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a finished run what its code may have learnt from the identity of the objects of one
 * class.
 *
 * <p>{@code Objects.equals} and most collections try {@code ==} before {@code equals}, so that no
 * hook hears of an object that is compared with itself. That can happen only if the function also
 * had it from elsewhere: from a constant, or from inside an original that it could see.
 */
final class UnseenUses {
  private final Recording recording;
  private final Summary summary;
  private final Originals originals;
  private final boolean equated;
  private final boolean equalOnlyToItself;
  private final @Nullable OtherThanUsage otherThan;
  private boolean byIdentity;
  private int first;

  private UnseenUses(Class<?> type, Recording recording, Summary summary, Originals originals) {
    Summary.Treatment treatment = summary.of(type);
    this.recording = recording;
    this.summary = summary;
    this.originals = originals;
    this.equated = treatment.equated();
    this.equalOnlyToItself = equated && !hasOwnEquality(type);
    this.otherThan =
        treatment.sentinels().isEmpty() ? null : new OtherThanUsage(treatment.sentinels());
    this.byIdentity =
        (treatment.printedAt() != null && showsIdentity(type, equated))
            || (equalOnlyToItself
                && (originals.mayInclude(type) || summary.mayCompareWithAny(type)));
  }

  static void addTo(Recording recording, Summary summary, Originals originals) {
    if (!summary.comparesOrPrints()) {
      return;
    }
    Map<Class<?>, UnseenUses> ofClass = new HashMap<>();
    Class<?> last = null;
    UnseenUses uses = null;
    for (int number = 1; number <= recording.highestNumber(); number++) {
      Object object = recording.objectAt(number);
      if (object != null) {
        if (uses == null || last != object.getClass()) {
          last = object.getClass();
          uses =
              ofClass.computeIfAbsent(last, t -> new UnseenUses(t, recording, summary, originals));
        }
        uses.addFor(number, object);
      }
    }
  }

  static @Nullable String identityReason(Summary summary, Class<?> type) {
    Summary.Treatment treatment = summary.of(type);
    if (treatment.printedAt() != null && showsIdentity(type, treatment.equated())) {
      return "its text or hash code shows its identity, and may be asked for at "
          + treatment.printedAt()
          + ". Define toString and hashCode, or use a record";
    }
    return treatment.equated() && !hasOwnEquality(type)
        ? "it has no equals that goes by its fields, and may be compared or hashed at "
            + treatment.equatedAt()
            + ". Define equals and hashCode, or use a record"
        : null;
  }

  private void addFor(int number, Object object) {
    // With no equals, two objects differ only until a later state has one instance for both.
    if (equalOnlyToItself && first != 0) {
      byIdentity = true;
      recording.nodeAt(first).dependOnIdentity();
    }
    first = first == 0 ? number : first;

    if (byIdentity || (otherThan != null && otherThan.excludes(object))) {
      recording.nodeAt(number).dependOnIdentity();
    } else if (otherThan != null || equated) {
      if (equated && !recording.wasUsed(number)) {
        return;
      }
      if (otherThan != null) {
        recording.nodeAt(number).dependOn(otherThan);
        recording.nodeAt(number).dependOnClass();
      }
      if (equated
          && (summary.mayCompareWith(object) || (originals.mayBeAnything() && !isInput(number)))) {
        recording.nodeAt(number).dependOnContent();
      }
    }
  }

  private boolean isInput(int number) {
    return recording.inputs().equals(List.of(recording.nodeAt(number)));
  }

  private static boolean hasOwnEquality(Class<?> type) {
    Fields fields = Fields.of(type);
    return fields == null || Libraries.container(type) != null || fields.belongToValueObject();
  }

  private static boolean showsIdentity(Class<?> type, boolean mayBeHashed) {
    return !hasOwnEquality(type) && (mayBeHashed || !Members.overrides(type, "toString"));
  }
}
