package dev.pathmemo.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stored results of one function: where each belongs, and how it is read and written. */
final class Entries<R extends @Nullable Object> {
  /** The place of one result, and what it must hold. */
  record Key(Path file, EntryFormat.Stamp stamp) {}

  private final Storage storage;
  private final String name;
  private final Codec<R> codec;
  private final DiskFunctionOptions options;
  private final Path folder;
  private final byte[] identity;
  private final @Nullable Object function;
  private final @Nullable Validity validity;
  private final LongAdder writeFailures = new LongAdder();

  /**
   * @param function null if the cache is not shown it
   */
  Entries(
      Storage storage,
      String name,
      Codec<R> codec,
      @Nullable Object function,
      DiskFunctionOptions options) {
    this.function = function;
    this.storage = storage;
    this.name = DiskFunctionOptions.requireText(name, "name");
    this.codec = Objects.requireNonNull(codec, "codec");
    this.options = Objects.requireNonNull(options, "options");
    folder = Layout.folder(Layout.folder(storage.root, options.id), name);
    identity =
        CanonicalForm.forKey()
            .text(options.id)
            .text(name)
            .text(Objects.requireNonNullElse(options.version, ""))
            .text(Objects.requireNonNull(codec.name(), "the codec's name"))
            .sha256();
    if (options.version == null) {
      Class<?> caller = findCaller();
      validity =
          new Validity(
              name, () -> new Fingerprint(function, codec, caller), storage.root, folder, identity);
    } else {
      validity = null;
    }
  }

  /** What decides this function's results, for another that calls it. */
  List<?> definition() {
    return Arrays.asList(name, options.version, function);
  }

  /** Takes arguments that the tracker has released. */
  Key keyOf(@Nullable Object... arguments) {
    CanonicalForm form = formOf(arguments);
    byte[] hash = form.sha256();
    return new Key(
        Layout.entry(folder, hash),
        validity == null
            ? new EntryFormat.Stamp(hash, null)
            : validity.stampOf(hash, form.classes));
  }

  /** Takes arguments that the tracker has released. */
  DiskEntry entry(@Nullable Object... arguments) {
    return new DiskEntry(storage, Layout.entry(folder, formOf(arguments).sha256()));
  }

  private CanonicalForm formOf(@Nullable Object[] arguments) {
    CanonicalForm form = CanonicalForm.forKey().raw(identity);
    for (int i = 0; i < arguments.length; i++) {
      try {
        form.value(arguments[i]);
      } catch (Refusal refusal) {
        throw new IllegalArgumentException(
            "Cannot make a key for \"" + name + "\": " + refusal.describe("argument" + (i + 1)),
            refusal);
      }
    }
    return form;
  }

  /** Returns a hit, or null. */
  @SuppressWarnings("NullAway") // A result is null only where R allows it.
  @Nullable DiskResult<R> read(Key key) {
    EntryFormat.Content content = options.force ? null : storage.read(key.file(), key.stamp());
    if (content == null || isExpired(content)) {
      return null;
    }
    try {
      R value = content.payload() == null ? null : decode(content.payload(), content.format());
      storage.used(key.file());
      return new DiskResult<>(value, true);
    } catch (IOException | RuntimeException e) {
      Storage.LOG.log(Level.DEBUG, () -> "Cannot decode " + key.file(), e);
      return null;
    }
  }

  Ticket ticketFor(Key key) {
    return storage.ticketFor(key.file());
  }

  /** Encodes a result and returns the step that writes it, which runs no code of the user's. */
  Consumer<Ticket> prepareWrite(Key key, R result) {
    EntryFormat.Content content;
    try {
      content =
          new EntryFormat.Content(
              key.stamp().format(),
              storage.options.clock.millis(),
              result == null
                  ? null
                  : Objects.requireNonNull(codec.encode(result), "the codec's bytes"));
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "Cannot store the result of \"" + name + "\": " + e.getMessage(), e);
    }
    return ticket -> write(key, ticket, content);
  }

  void clear() {
    storage.invalidateFunction(folder);
  }

  boolean isForced() {
    return options.force;
  }

  long writeFailures() {
    return writeFailures.sum();
  }

  private R decode(byte[] payload, int format) throws IOException {
    return format == EntryFormat.SEALED && codec instanceof JsonCodec<R> json
        ? json.decodeOwn(payload)
        : codec.decode(payload);
  }

  private static Class<?> findCaller() {
    // By name, as DiskStore cannot be loaded without pathmemo-selectors.
    Set<String> own = Set.of("Entries", "DiskCache", "DiskStore");
    String here = Entries.class.getPackageName() + ".";
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(
                        type ->
                            !own.contains(type.getName().replace(here, "")) && !Platform.owns(type))
                    .findFirst())
        .orElse(Entries.class);
  }

  private void write(Key key, Ticket ticket, EntryFormat.Content content) {
    try {
      storage.write(key.file(), ticket, key.stamp(), content);
    } catch (IOException e) {
      writeFailures.increment();
      String message = "Cannot write the result of \"" + name + "\" to " + key.file() + ": " + e;
      if (storage.options.throwOnWriteFailure) {
        throw new UncheckedIOException(message, e);
      }
      Storage.LOG.log(Level.WARNING, message);
    }
  }

  /** An entry from the future has an unknown age. */
  private boolean isExpired(EntryFormat.Content content) {
    if (options.maxAge == null) {
      return false;
    }
    Duration age =
        Duration.ofMillis(storage.options.clock.millis()).minusMillis(content.writtenAtMillis());
    return age.isNegative() || age.compareTo(options.maxAge) > 0;
  }
}
