package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.classfile.ClassFile;
import java.nio.ByteBuffer;

/**
 * Mends the class file that a JVM with bug JDK-8315575 hands to transformers.
 *
 * <p>Such a JVM drops the class-retention annotations of a record component, yet still counts them
 * among the component's attributes. Only those counts are corrected.
 */
final class RecordRepair {

  /** The size of an attribute's name and length, and of what precedes a member's attributes. */
  private static final int HEADER = 6;

  private final ClassReader reader;
  private final char[] buffer;

  private RecordRepair(byte[] file) {
    this.reader = ClassFile.reader(file);
    this.buffer = new char[reader.getMaxStringLength()];
  }

  /** Returns the file with the right counts, which a sound file has already. */
  static byte[] mend(byte[] file) {
    RecordRepair repair = new RecordRepair(file);
    int attribute = repair.findRecordAttribute();
    return attribute < 0 ? file : repair.recount(file, attribute);
  }

  private int findRecordAttribute() {
    int interfaces = reader.header + HEADER;
    int fields = interfaces + 2 + 2 * reader.readUnsignedShort(interfaces);
    int attributes = afterMembers(afterMembers(fields));
    int at = attributes + 2;
    for (int left = reader.readUnsignedShort(attributes); left > 0; left--) {
      if ("Record".equals(reader.readUTF8(at, buffer))) {
        return at;
      }
      at = afterAttribute(at);
    }
    return -1;
  }

  private byte[] recount(byte[] file, int attribute) {
    ByteBuffer mended = ByteBuffer.wrap(file.clone());
    int end = afterAttribute(attribute);
    int at = attribute + HEADER + 2;
    for (int left = reader.readUnsignedShort(attribute + HEADER); left > 0; left--) {
      int countAt = at + 4;
      short count = 0;
      // The upper half of an attribute's length is zero, and the next component's descriptor is
      // not.
      for (at += HEADER; at < end && reader.readShort(at + 2) == 0; at = afterAttribute(at)) {
        count++;
      }
      mended.putShort(countAt, count);
    }
    return at == end ? mended.array() : file;
  }

  private int afterMembers(int start) {
    int at = start + 2;
    for (int members = reader.readUnsignedShort(start); members > 0; members--) {
      int attributes = reader.readUnsignedShort(at + HEADER);
      for (at += HEADER + 2; attributes > 0; attributes--) {
        at = afterAttribute(at);
      }
    }
    return at;
  }

  private int afterAttribute(int at) {
    return at + HEADER + reader.readInt(at + 2);
  }
}
