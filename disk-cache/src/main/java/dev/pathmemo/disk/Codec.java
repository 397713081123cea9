package dev.pathmemo.disk;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.Module;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns results into bytes and back. It never sees null, which the cache stores by itself, and any
 * thread may call it.
 *
 * <p>The JSON codecs check that each result reads back unchanged. A codec of your own is trusted.
 */
public interface Codec<R extends @Nullable Object> {
  /** JSON for results of one class, with any further Jackson modules that they need. */
  static <R> Codec<R> json(Class<R> type, Module... modules) {
    return new JsonCodec<>(Objects.requireNonNull(type, "type"), modules);
  }

  /** JSON for results of a generic type, as in {@code new TypeReference<List<Row>>() {}}. */
  static <R extends @Nullable Object> Codec<R> json(TypeReference<R> type, Module... modules) {
    return new JsonCodec<>(Objects.requireNonNull(type, "type").getType(), modules);
  }

  /** Names the encoding. It is part of every key, so no codec gets bytes that another wrote. */
  String name();

  /**
   * Encodes a result.
   *
   * @throws IOException if the result cannot be stored faithfully; the call is then refused
   */
  byte[] encode(R result) throws IOException;

  /**
   * Decodes what {@link #encode} returned, perhaps in an older version of the program.
   *
   * @throws IOException if it cannot; that, like any runtime exception, makes the call a miss
   */
  R decode(byte[] bytes) throws IOException;
}
