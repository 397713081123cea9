package dev.pathmemo.tracker.weaving;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.classfile.ClassFile;
import java.nio.ByteBuffer;
import java.util.Set;

/**
 * Mends the class file that a JVM with bug JDK-8315575 hands to transformers.
 *
 * <p>Such a JVM drops the class-retention annotations of a record component, yet still counts them
 * among the component's attributes. Only those counts are corrected.
 */
final class RecordRepair {
  /** The attributes of a component that the JVM keeps. */
  private static final Set<String> KEPT =
      Set.of("Signature", "RuntimeVisibleAnnotations", "RuntimeVisibleTypeAnnotations");

  /** The size of an attribute's name and length, and of what precedes a member's attributes. */
  private static final int HEADER = 6;

  private final ClassReader reader;
  private final char[] buffer;

  private RecordRepair(byte[] file) {
    this.reader = ClassFile.reader(file);
    this.buffer = new char[reader.getMaxStringLength()];
  }

  /** Returns a mended copy, or the file itself if it does not have this fault. */
  static byte[] mend(byte[] file) {
    RecordRepair repair = new RecordRepair(file);
    int attribute = repair.findRecordAttribute();
    return attribute < 0 || repair.fits(attribute) ? file : repair.recount(file, attribute);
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

  /** Whether the components, as counted, fill the attribute exactly. */
  private boolean fits(int attribute) {
    long end = afterAttribute(attribute);
    long at = (long) attribute + HEADER + 2;
    for (int left = reader.readUnsignedShort(attribute + HEADER); left > 0; left--) {
      if (at + HEADER > end) {
        return false;
      }
      int count = reader.readUnsignedShort((int) at + 4);
      for (at += HEADER; count > 0; count--) {
        if (at + HEADER > end) {
          return false;
        }
        at += HEADER + Integer.toUnsignedLong(reader.readInt((int) at + 2));
      }
    }
    return at == end;
  }

  private byte[] recount(byte[] file, int attribute) {
    ByteBuffer mended = ByteBuffer.wrap(file.clone());
    int end = afterAttribute(attribute);
    int at = attribute + HEADER + 2;
    for (int left = reader.readUnsignedShort(attribute + HEADER); left > 0; left--) {
      int countAt = at + 4;
      short count = 0;
      for (at += HEADER; at < end && startsAttribute(at); at = afterAttribute(at)) {
        count++;
      }
      mended.putShort(countAt, count);
    }
    return at == end ? mended.array() : file;
  }

  /** A component may be named like an attribute, but its descriptor's index is never zero. */
  private boolean startsAttribute(int at) {
    return reader.readUnsignedShort(at + 2) == 0 && KEPT.contains(reader.readUTF8(at, buffer));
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
