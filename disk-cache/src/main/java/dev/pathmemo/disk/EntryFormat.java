package dev.pathmemo.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Format 1 of an entry's file, as docs/disk-cache.md lays it down. */
final class EntryFormat {
  static final int HEADER_SIZE = 58;

  private static final byte[] MAGIC_AND_VERSION = {'p', 'a', 't', 'h', 'm', 'e', 'm', 'o', 1};
  private static final int HAS_RESULT = 9;
  private static final int TIME = 10;
  private static final int KEY = 18;
  private static final int LENGTH = 50;
  private static final int CHECKSUM = 54;

  /** What a file holds. The payload of a null result is null. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Content(long writtenAtMillis, byte @Nullable [] payload) {
    long fileSize() {
      return HEADER_SIZE + (payload == null ? 0L : payload.length);
    }
  }

  private EntryFormat() {}

  static byte[] write(byte[] key, Content content) {
    byte[] payload = content.payload() == null ? new byte[0] : content.payload();
    ByteBuffer file = ByteBuffer.allocate(HEADER_SIZE + payload.length);
    file.put(MAGIC_AND_VERSION)
        .put((byte) (content.payload() == null ? 0 : 1))
        .putLong(content.writtenAtMillis())
        .put(key)
        .putInt(payload.length);
    return file.putInt(checksum(file.array(), payload)).put(payload).array();
  }

  /** Returns null unless the file is whole, unaltered, for this key and within the size. */
  static @Nullable Content read(InputStream file, byte[] key, long maxSize) throws IOException {
    byte[] header = file.readNBytes(HEADER_SIZE);
    if (header.length < HEADER_SIZE
        || !Arrays.equals(header, 0, HAS_RESULT, MAGIC_AND_VERSION, 0, HAS_RESULT)
        || !Arrays.equals(header, KEY, LENGTH, key, 0, key.length)) {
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
    return new Content(fields.getLong(TIME), header[HAS_RESULT] == 0 ? null : payload);
  }

  private static int checksum(byte[] header, byte[] payload) {
    CRC32C checksum = new CRC32C();
    checksum.update(header, 0, CHECKSUM);
    checksum.update(payload);
    return (int) checksum.getValue();
  }
}
