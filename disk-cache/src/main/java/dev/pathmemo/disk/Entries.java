package dev.pathmemo.disk;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stored results of one function: where each belongs, and how it is read and written. */
final class Entries<R extends @Nullable Object> {
  /** The place of one result. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Key(byte[] hash, Path file) {}

  private final Storage storage;
  private final String name;
  private final Codec<R> codec;
  private final DiskFunctionOptions options;
  private final Path folder;
  private final byte[] identity;
  private final LongAdder writeFailures = new LongAdder();

  Entries(Storage storage, String name, Codec<R> codec, DiskFunctionOptions options) {
    this.storage = storage;
    this.name = DiskFunctionOptions.requireText(name, "name");
    this.codec = Objects.requireNonNull(codec, "codec");
    this.options = Objects.requireNonNull(options, "options");
    folder = Layout.folder(Layout.folder(storage.root, options.id), name);
    identity =
        CanonicalForm.forKey()
            .text(options.id)
            .text(name)
            .text(options.version)
            .text(Objects.requireNonNull(codec.name(), "the codec's name"))
            .sha256();
  }

  /** Takes arguments that the tracker has released. */
  Key keyOf(@Nullable Object... arguments) {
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
    byte[] hash = form.sha256();
    return new Key(hash, Layout.entry(folder, hash));
  }

  /** Returns a hit, or null. */
  @SuppressWarnings("NullAway") // A result is null only where R allows it.
  @Nullable DiskResult<R> read(Key key) {
    EntryFormat.Content content = options.force ? null : storage.read(key.file(), key.hash());
    if (content == null || isExpired(content)) {
      return null;
    }
    try {
      R value = content.payload() == null ? null : codec.decode(content.payload());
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

  DiskEntry entry(Key key) {
    return new DiskEntry(storage, key.file());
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

  private void write(Key key, Ticket ticket, EntryFormat.Content content) {
    try {
      storage.write(key.file(), ticket, key.hash(), content);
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
