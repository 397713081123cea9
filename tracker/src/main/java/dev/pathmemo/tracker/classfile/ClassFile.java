package dev.pathmemo.tracker.classfile;

import dev.pathmemo.tracker.asm.ClassReader;
import dev.pathmemo.tracker.asm.ClassWriter;
import dev.pathmemo.tracker.asm.Opcodes;
import dev.pathmemo.tracker.asm.Type;
import dev.pathmemo.tracker.asm.commons.ClassRemapper;
import dev.pathmemo.tracker.asm.commons.SimpleRemapper;
import dev.pathmemo.tracker.asm.tree.ClassNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Finds and opens class files. */
public final class ClassFile {
  private static final int MAJOR_VERSION = 6;

  private ClassFile() {}

  /**
   * Opens a file of any version: a newer one than ASM knows mostly differs in that number alone.
   */
  public static ClassReader reader(byte[] file) {
    ByteBuffer bytes = ByteBuffer.wrap(file.clone());
    short version = bytes.getShort(MAJOR_VERSION);
    ClassReader reader =
        new ClassReader(bytes.putShort(MAJOR_VERSION, (short) Opcodes.V17).array());
    bytes.putShort(MAJOR_VERSION, version);
    return reader;
  }

  /** Reads a file into a tree, without its debugging information and stack map frames. */
  public static ClassNode tree(byte[] file) {
    ClassNode tree = new ClassNode();
    reader(file).accept(tree, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return tree;
  }

  /** Returns the file that a class was last redefined with, or else its loader's, or null. */
  public static byte @Nullable [] of(Class<?> type) {
    byte[] redefined = Redefinitions.fileOf(type);
    return redefined != null ? redefined : named(type.getName(), type);
  }

  /** Returns the file of a class that lies with another, and need not be loadable there. */
  public static byte @Nullable [] named(String className, Class<?> neighbour) {
    byte[] kept = className.equals(neighbour.getName()) ? Preloaded.fileOf(neighbour) : null;
    if (kept != null) {
      return kept;
    }
    String name = className.replace('.', '/');
    try (InputStream in = neighbour.getResourceAsStream("/" + name + ".class")) {
      byte[] file = in == null ? null : in.readAllBytes();
      return file != null && reader(file).getClassName().equals(name) ? file : null;
    } catch (IOException | RuntimeException unreadable) {
      return null;
    }
  }

  /** Returns the file of one of our own classes, with another name. */
  public static byte[] renamed(Class<?> template, String name) throws IOException {
    String original = Type.getInternalName(template);
    byte[] file = of(template);
    if (file == null) {
      throw new IOException("pathmemo cannot read its own file " + original + ".class");
    }
    ClassWriter writer = new ClassWriter(0);
    reader(file)
        .accept(
            new ClassRemapper(
                writer, new SimpleRemapper(Opcodes.ASM9, original, name.replace('.', '/'))),
            0);
    return writer.toByteArray();
  }
}
