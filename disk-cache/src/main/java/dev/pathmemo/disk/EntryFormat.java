package dev.pathmemo.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The formats of an entry's file, as docs/disk-cache.md lays them down. */
final class EntryFormat {
  static final int HEADER_SIZE = 58;

  static final int NAMES_NO_CODE = 1;
  static final int SEALED = 2;

  private static final byte[] MAGIC = {'p', 'a', 't', 'h', 'm', 'e', 'm', 'o'};
  private static final int FORMAT = 8;
  private static final int HAS_RESULT = 9;
  private static final int TIME = 10;
  private static final int KEY = 18;
  private static final int LENGTH = 50;
  private static final int CHECKSUM = 54;

  /**
   * What an entry must hold to answer a call.
   *
   * @param key that of format 1, or null if no such entry will do
   * @param seal that of format 2, or null if the function has a version and writes format 1
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Stamp(byte @Nullable [] key, byte @Nullable [] seal) {
    int format() {
      return seal == null ? NAMES_NO_CODE : SEALED;
    }

    byte @Nullable [] of(int format) {
      return format == NAMES_NO_CODE ? key : format == SEALED ? seal : null;
    }
  }

  /** What a file holds. The payload of a null result is null. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Content(int format, long writtenAtMillis, byte @Nullable [] payload) {
    long fileSize() {
      return HEADER_SIZE + (payload == null ? 0L : payload.length);
    }
  }

  private EntryFormat() {}

  static byte[] write(Stamp stamp, Content content) {
    byte[] payload = content.payload() == null ? new byte[0] : content.payload();
    ByteBuffer file = ByteBuffer.allocate(HEADER_SIZE + payload.length);
    file.put(MAGIC)
        .put((byte) content.format())
        .put((byte) (content.payload() == null ? 0 : 1))
        .putLong(content.writtenAtMillis())
        .put(Objects.requireNonNull(stamp.of(content.format())))
        .putInt(payload.length);
    return file.putInt(checksum(file.array(), payload)).put(payload).array();
  }

  /** Returns null unless the file is whole, unaltered, has this stamp and is within the size. */
  static @Nullable Content read(InputStream file, Stamp stamp, long maxSize) throws IOException {
    byte[] header = file.readNBytes(HEADER_SIZE);
    byte[] expected = stamp.of(formatOf(header));
    if (expected == null || !Arrays.equals(header, KEY, LENGTH, expected, 0, expected.length)) {
      return null;
    }
    ByteBuffer fields = ByteBuffer.wrap(header);
    int length = fields.getInt(LENGTH);
    if (length < 0 || length > maxSize - HEADER_SIZE) {
      return null;
    }
    byte[] payload = file.readNBytes(length);
    if (payload.length < length
        || file.read() >= 0
        || checksum(header, payload) != fields.getInt(CHECKSUM)) {
      return null;
    }
    return new Content(
        header[FORMAT], fields.getLong(TIME), header[HAS_RESULT] == 0 ? null : payload);
  }

  /** Returns 0 for a file that is damaged or gone. */
  static int formatOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return formatOf(in.readNBytes(HEADER_SIZE));
    } catch (IOException unreadable) {
      return 0;
    }
  }

  private static int formatOf(byte[] header) {
    return header.length == HEADER_SIZE && Arrays.equals(header, 0, FORMAT, MAGIC, 0, FORMAT)
        ? header[FORMAT]
        : 0;
  }

  private static int checksum(byte[] header, byte[] payload) {
    CRC32C checksum = new CRC32C();
    checksum.update(header, 0, CHECKSUM);
    checksum.update(payload);
    return (int) checksum.getValue();
  }
}
