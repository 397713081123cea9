package dev.pathmemo.disk;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the bytes that a key is the hash of, as docs/disk-cache.md lays down. */
final class CanonicalForm {
  /** Within Jackson's limit and a small stack. It also ends the walk around a cycle. */
  private static final int MAX_DEPTH = 400;

  /** The classes in the values whose own code a function could call. */
  final Set<Class<?>> classes = new HashSet<>(4);

  private final boolean forKey;
  private ByteBuffer buffer = ByteBuffer.allocate(256);

  private CanonicalForm(boolean forKey) {
    this.forKey = forKey;
  }

  static CanonicalForm forKey() {
    return new CanonicalForm(true);
  }

  /** A form that a result shares with its copy, whichever sets and maps that is made of. */
  static byte[] ignoringOrder(@Nullable Object value) {
    return new CanonicalForm(false).value(value).bytes();
  }

  /** UTF-16, because UTF-8 would give all unpaired surrogates the same bytes. */
  CanonicalForm text(String text) {
    count(text.length());
    reserve(Math.multiplyExact(2, text.length()));
    for (int i = 0; i < text.length(); i++) {
      buffer.putChar(text.charAt(i));
    }
    return this;
  }

  CanonicalForm raw(byte[] bytes) {
    reserve(bytes.length);
    buffer.put(bytes);
    return this;
  }

  CanonicalForm value(@Nullable Object value) {
    write(value, 0);
    return this;
  }

  byte[] sha256() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(buffer.array(), 0, buffer.position());
      return digest.digest();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JVM must have SHA-256", e);
    }
  }

  static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new Refusal(
          "is part of a cycle, or more than "
              + MAX_DEPTH
              + " levels deep. Use ids for back references, and lists for chains.");
    }
  }

  private void write(@Nullable Object value, int depth) {
    checkDepth(depth);
    Shape shape = Shapes.of(value, forKey);
    if (shape.code() != null && !Platform.owns(shape.code())) {
      classes.add(shape.code());
    }
    boolean orderIgnored = !forKey && shape.isSetOrMap();
    text(shape.type()).text(orderIgnored ? "" : shape.label()).count(shape.parts().size());
    List<byte[]> toSort = orderIgnored || shape.isUnordered() ? new ArrayList<>() : null;
    for (int i = 0; i < shape.parts().size(); i++) {
      if (!shape.names().isEmpty()) {
        text(shape.names().get(i));
      }
      int start = buffer.position();
      try {
        write(shape.parts().get(i), depth + 1);
      } catch (Refusal refusal) {
        throw refusal.under(shape.stepTo(i));
      }
      if (toSort != null) {
        toSort.add(Arrays.copyOfRange(buffer.array(), start, buffer.position()));
        buffer.position(start);
      }
    }
    if (toSort != null) {
      toSort.sort(Arrays::compareUnsigned);
      toSort.forEach(this::raw);
    }
  }

  private void count(int count) {
    reserve(Integer.BYTES);
    buffer.putInt(count);
  }

  private void reserve(int bytes) {
    if (buffer.remaining() < bytes) {
      int needed = Math.addExact(buffer.position(), bytes);
      buffer = ByteBuffer.allocate(Math.max(needed, 2 * buffer.capacity())).put(buffer.flip());
    }
  }

  byte[] bytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }
}
