package dev.pathmemo.tracker.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.utility.OpenedClassReader;
import org.jspecify.annotations.Nullable;

/** Reads class files. */
final class ClassFiles {
  private static final int FIELD_REFERENCE = 9;

  private ClassFiles() {}

  /** Returns the file that a class was loaded from, or null if its loader does not offer it. */
  static byte @Nullable [] of(Class<?> type) {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      return null;
    }
  }

  /** Whether a class file's constant pool names any of these fields. */
  static boolean refersTo(byte[] file, Map<String, Map<String, WovenField>> fields) {
    ClassReader reader = OpenedClassReader.of(file, true);
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int i = 1; i < reader.getItemCount(); i++) {
      int offset = reader.getItem(i);
      if (offset > 0
          && reader.readByte(offset - 1) == FIELD_REFERENCE
          && fields
              .getOrDefault(reader.readClass(offset, buffer), Map.of())
              .containsKey(
                  reader.readUTF8(reader.getItem(reader.readUnsignedShort(offset + 2)), buffer))) {
        return true;
      }
    }
    return false;
  }
}
