package dev.pathmemo.tracker.bytecode;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.utility.OpenedClassReader;

/** Reads class files. */
final class ClassFiles {
  private static final int FIELD_REFERENCE = 9;

  /** A field that a class file names, with the internal name of its class. */
  record Reference(String owner, String field) {
    boolean isAmong(Map<String, Map<String, WovenField>> fields) {
      return fields.getOrDefault(owner, Map.of()).containsKey(field);
    }
  }

  private ClassFiles() {}

  /** The fields in a class file's constant pool: all that its code can read. */
  static Set<Reference> fieldsNamedIn(byte[] file) {
    ClassReader reader = OpenedClassReader.of(file, true);
    char[] buffer = new char[reader.getMaxStringLength()];
    Set<Reference> references = new HashSet<>();
    for (int i = 1; i < reader.getItemCount(); i++) {
      int offset = reader.getItem(i);
      if (offset > 0 && reader.readByte(offset - 1) == FIELD_REFERENCE) {
        int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
        references.add(
            new Reference(reader.readClass(offset, buffer), reader.readUTF8(nameAndType, buffer)));
      }
    }
    return references;
  }
}
