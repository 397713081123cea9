package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.reflect.ExactValues;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.CollectionUsage;
import dev.pathmemo.tracker.usage.CollectionUsage.Extent;
import dev.pathmemo.tracker.usage.CollectionUsage.Lookup;
import dev.pathmemo.tracker.usage.Positions;
import dev.pathmemo.tracker.usage.Usage;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A node for a list, set or map. */
public final class CollectionNode extends Node implements CollectionReads {
  /** What the function gets for the collection. */
  public enum Presentation {
    /** The usual view where that fits, or else as the next. */
    VIEW,
    /** A lookalike, where one fits. */
    LOOKALIKE,
    /** The usual view where that fits, or else as the next. */
    VIEW_OR_PICKER,
    /** A picker, as the function is known to ask for single keys or indexes alone. */
    PICKER,
    /** The original, of which each element is taken to be reached. */
    ORIGINAL,
    /** The original, which the function is known only to return or pass to a selector. */
    UNOPENED
  }

  private static final Lookup[] NO_LOOKUPS = {};

  private final Recording recording;
  private final Container container;
  private final Presentation presentation;
  private final Slots elements;
  private Extent extent = Extent.NOTHING;
  private @Nullable Slots keys;
  private @Nullable AskedKeys lookedUp;
  private @Nullable AskedKeys tested;
  private @Nullable Object view;
  private boolean handedOver;
  private boolean askedForRule;

  public CollectionNode(
      Object original, Container container, Presentation presentation, Recording recording) {
    super(original);
    this.container = container;
    this.presentation = presentation;
    this.elements = new Slots(container.form() == Container.Form.LIST, recording.table.spareSlots);
    this.recording = recording;
  }

  @Override
  public Recording recording() {
    return recording;
  }

  @Override
  public Container container() {
    return container;
  }

  @Override
  public Object present(Object value, @Nullable Class<?> declared, Recording current) {
    if (presentation == Presentation.UNOPENED) {
      return original;
    }
    if (view == null && presentation != Presentation.ORIGINAL && declared != null && !handedOver) {
      view = standInFor(declared);
      if (view != null) {
        recording.standIns().noteOne();
        return view;
      }
    }
    return view != null && declared != null && declared.isInstance(view) ? view : handOver();
  }

  private @Nullable Object standInFor(Class<?> declared) {
    boolean mayView =
        presentation == Presentation.VIEW || presentation == Presentation.VIEW_OR_PICKER;
    Object usual = mayView ? container.view(this, declared) : null;
    if (usual != null) {
      return usual;
    }
    if (presentation == Presentation.PICKER || presentation == Presentation.VIEW_OR_PICKER) {
      return container.picker(this);
    }
    Class<?> lookalike = container.lookalikeClass();
    return lookalike != null && declared.isAssignableFrom(lookalike)
        ? container.lookalike(this)
        : null;
  }

  @Override
  public @Nullable Object standIn() {
    return view;
  }

  @Override
  public boolean failsCasts() {
    // One of the original's own class has other insides.
    return view != null
        && (view.getClass() == original.getClass()
            || !StandIns.passesEveryCast(original.getClass(), view.getClass()));
  }

  @Override
  public void noteCopy(Object copy) {
    recording.noteCopy(copy, this);
  }

  @Override
  public boolean isRecording() {
    if (recording.isRecordingHere()) {
      return true;
    }
    release();
    return false;
  }

  @Override
  public int size() {
    widen(Extent.SIZE);
    return container.size(original);
  }

  @Override
  public boolean isEmpty() {
    widen(Extent.EMPTINESS);
    return container.isEmpty(original);
  }

  @Override
  public void expectPass() {
    if (recording.isRecordingHere()) {
      elements.reserve(Math.min(size(), Recording.READ_LIMIT));
    }
  }

  @Override
  public void forEachOfJdkList(int from, int end, Consumer<? super @Nullable Object> action) {
    List<?> list = (List<?>) original;
    if (!recording.isRecordingHere() || end > Recording.READ_LIMIT || end - from < list.size()) {
      for (int i = from; i < end; i++) {
        action.accept(element(i, list.get(i)));
      }
      return;
    }
    @Nullable Object[] all = list.toArray();
    int[] slots = elements.reserve(end);
    ObjectTable table = recording.table;
    for (int i = from; i < end; ) {
      int stop = Reaching.batch(recording, all, i, end, slots);
      if (stop == i) {
        action.accept(element(i, all[i]));
        i++;
      } else if (presentProxies(all, i, stop, slots)) {
        for (; i < stop; i++) {
          action.accept(all[i]);
        }
      }
      for (; i < stop; i++) {
        table.cursor = slots[i];
        action.accept(all[i]);
      }
    }
  }

  @Override
  public boolean presentAll(@Nullable Object[] all) {
    int[] slots = elements.reserve(Math.min(size(), Recording.READ_LIMIT));
    boolean changed = false;
    for (int i = 0; i < all.length; ) {
      int stop =
          i < slots.length
              ? Reaching.batch(recording, all, i, Math.min(all.length, slots.length), slots)
              : i;
      if (stop == i) {
        Object given = all[i];
        all[i] = element(i, given);
        changed |= all[i++] != given;
      } else {
        changed |= presentProxies(all, i, stop, slots);
        i = stop;
      }
    }
    return changed;
  }

  /** Puts the proxies in place of a batch's elements, or returns false if those are woven. */
  private boolean presentProxies(@Nullable Object[] all, int from, int to, int[] slots) {
    if (recording.table.dormantAt(slots[from]) == null) {
      return false;
    }
    @Nullable Object[] proxies = recording.table.dormant.proxies;
    for (int i = from; i < to; i++) {
      all[i] = proxies[slots[i]];
    }
    return true;
  }

  @Override
  public @Nullable Object get(int index) {
    Object element;
    try {
      element = container.at(original, index);
    } catch (RuntimeException outOfRange) {
      // What is thrown depends on the list's class.
      widen(Extent.EVERYTHING);
      throw outOfRange;
    }
    return element(index, element);
  }

  @Override
  public @Nullable Object element(int position, @Nullable Object element) {
    if (recording.isRecordingHere()) {
      return fill(elements, position, element, Object.class);
    }
    if (isHeard() && elements.get(position) == Slots.UNREAD) {
      // The result holds a slice. Once reached, its elements need no search.
      elements.put(position, slotFor(element, Object.class));
    }
    releaseSlot(elements, position, element);
    return element;
  }

  @Override
  public @Nullable Object key(int position, @Nullable Object key) {
    return isRecording() ? fill(keySlots(), position, key, Object.class) : key;
  }

  @Override
  public boolean contains(@Nullable Object key) {
    Object stable = stableKey(key);
    if (stable == Keys.UNSTABLE) {
      return container.contains(original, StandIn.release(key));
    }
    boolean found;
    try {
      found = container.contains(original, stable);
    } catch (RuntimeException refused) {
      release();
      throw refused;
    }
    tested = tested == null ? new AskedKeys() : tested;
    int unused = tested.placeOf(stable);
    return found;
  }

  @Override
  public @Nullable Object lookUp(@Nullable Object key) {
    Object stable = stableKey(key);
    if (stable == Keys.UNSTABLE) {
      return container.lookUp(original, StandIn.release(key));
    }
    Object value;
    try {
      value = container.lookUp(original, stable);
    } catch (RuntimeException refused) {
      release();
      throw refused;
    }
    AskedKeys asked = lookedUp == null ? new AskedKeys() : lookedUp;
    lookedUp = asked;
    int place = asked.placeOf(stable);
    if (asked.slotAt(place) == Slots.UNREAD) {
      asked.setSlot(place, slotFor(value, Object.class));
    }
    return recording.present(asked.slotAt(place), value, Object.class);
  }

  @Override
  public Object content() {
    if (isRecording()) {
      byContent = true;
    }
    return original;
  }

  @Override
  public void dependOnOrder() {
    widen(Extent.EVERYTHING);
  }

  @Override
  public void dependOnStructure() {
    extent = Extent.EVERYTHING;
    if (container.form() != Container.Form.LIST) {
      boolean isMap = container.form() == Container.Form.MAP;
      Iterator<?> members = isMap ? container.keys(original) : container.elements(original);
      for (int i = 0; members.hasNext() && !recording.dependsOnEverything(); i++) {
        releaseKey(i, members.next());
      }
    }
  }

  @Override
  public void releaseKey(int position, @Nullable Object key) {
    if (isHeard()) {
      releaseSlot(container.form() == Container.Form.MAP ? keySlots() : elements, position, key);
    } else {
      release();
    }
  }

  @Override
  public void releaseEntry(int position, Map.Entry<?, ?> entry) {
    releaseKey(position, entry.getKey());
    releaseSlot(elements, position, entry.getValue());
  }

  /** Whether the function is running here, or its result is being searched. */
  private boolean isHeard() {
    return recording.isRecordingHere() || (CurrentRun.get() == recording && !recording.isPaused());
  }

  private void releaseSlot(Slots slots, int position, @Nullable Object member) {
    if (!isHeard()) {
      release();
      return;
    }
    if (slots.get(position) == Slots.WHOLE) {
      return;
    }
    if (slots.get(position) > 0) {
      recording.table.dependOnIdentity(slots.get(position));
    } else if (recording.countRead()) {
      slots.put(position, Slots.WHOLE);
    }
    if (member != null && !Values.isValue(member)) {
      recording.expose(member);
    } else if (member instanceof Enum<?>) {
      // The run must meet its class, which may bring code.
      Kind unused = recording.kinds().of(member.getClass());
    }
  }

  @Override
  public Object handOver() {
    if (!container.isTransparent() || (view != null && !recording.isRecordingHere())) {
      return release();
    }
    if (handedOver) {
      return original;
    }
    handedOver = true;
    recording.runWithoutRecursion(
        () -> {
          dependOnStructure();
          if (container.form() != Container.Form.SET) {
            expectPass();
            Iterator<?> each = container.elements(original);
            for (int i = 0; each.hasNext() && !recording.dependsOnEverything(); i++) {
              fill(elements, i, each.next(), null);
            }
          }
        });
    return original;
  }

  @Override
  boolean wasRead() {
    return byClass
        || extent != Extent.NOTHING
        || lookedUp != null
        || tested != null
        || keys != null
        || !elements.isEmpty();
  }

  @Override
  @Nullable Usage ownUsage(UsageBuilder builder) {
    if (!wasRead()) {
      return null;
    }
    Lookup[] lookups = tested == null ? NO_LOOKUPS : tested.addTo(NO_LOOKUPS, builder);
    lookups = lookedUp == null ? lookups : lookedUp.addTo(lookups, builder);
    Positions keyUsages = keys == null ? Positions.NONE : keys.toPositions(builder);
    return new CollectionUsage(
        original.getClass(), container, extent, keyUsages, elements.toPositions(builder), lookups);
  }

  private void widen(Extent needed) {
    if (isRecording() && extent.compareTo(needed) < 0) {
      extent = needed;
    }
  }

  private @Nullable Object stableKey(@Nullable Object key) {
    Object stable =
        isRecording() && recording.countRead()
            ? Keys.stable(key, recording, !container.isTransparent())
            : Keys.UNSTABLE;
    if (stable == Keys.UNSTABLE) {
      release();
    } else if (!container.isTransparent() && !askedForRule && Values.isValue(stable)) {
      askedForRule = true;
      // Even an equal string may be another key to it.
      recording.noteExact(Libraries.mayHaveOwnKeys(original) ? ExactValues.ALL : null);
    }
    return stable;
  }

  private Slots keySlots() {
    if (keys == null) {
      keys = new Slots(false, recording.table.spareSlots);
    }
    return keys;
  }

  private @Nullable Object fill(
      Slots slots, int position, @Nullable Object value, @Nullable Class<?> declared) {
    int slot = slots.get(position);
    if (slot == Slots.UNREAD) {
      slot = slotFor(value, declared);
      if (slot == Slots.WHOLE && !recording.countRead()) {
        return value;
      }
      slots.put(position, slot);
    }
    return recording.present(slot, value, declared);
  }

  private int slotFor(@Nullable Object value, @Nullable Class<?> declared) {
    return value == null ? Slots.WHOLE : Reaching.slot(recording, value, declared);
  }
}
