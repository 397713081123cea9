package dev.pathmemo.disk;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one class file says of other code. Every class that it uses is named in its constant pool,
 * so no instruction need be read, and no library for that.
 *
 * @param uses the internal names of those classes
 * @param sharedTypes the classes that its static variables and static containers are declared with
 * @param lambdaTypes the interface of each of its lambdas, as a descriptor
 * @param findsCode whether it looks up classes by name
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ClassFile(
    byte[] digest,
    List<String> uses,
    List<String> sharedTypes,
    List<String> lambdaTypes,
    boolean findsCode,
    boolean isAbstract,
    boolean inJar) {
  private static final int STATIC = 0x8;
  private static final int FINAL = 0x10;
  private static final int ABSTRACT = 0x400;
  private static final Set<String> LOOKUPS =
      Set.of(
          "java/lang/Class.forName",
          "java/lang/ClassLoader.loadClass",
          "java/net/URLClassLoader.loadClass",
          "java/util/ServiceLoader.load");

  static ClassFile parse(byte[] bytes, boolean inJar) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    in.skipNBytes(8);
    int size = in.readUnsignedShort();
    String[] texts = new String[size];
    int[] tags = new int[size];
    int[] first = new int[size];
    int[] second = new int[size];
    for (int i = 1; i < size; i++) {
      tags[i] = in.readUnsignedByte();
      switch (tags[i]) {
        case 1 -> texts[i] = in.readUTF();
        case 7, 8, 16, 19, 20 -> first[i] = in.readUnsignedShort();
        case 3, 4, 9, 10, 11, 12, 17, 18 -> {
          first[i] = in.readUnsignedShort();
          second[i] = in.readUnsignedShort();
        }
        case 15 -> in.skipNBytes(3);
        case 5, 6 -> in.skipNBytes(8);
        default -> throw new IOException("unknown constant " + tags[i]);
      }
      // A long or double takes two places.
      i += tags[i] == 5 || tags[i] == 6 ? 1 : 0;
    }

    Set<String> uses = new HashSet<>();
    List<String> lambdaTypes = new ArrayList<>();
    boolean findsCode = false;
    for (int i = 1; i < size; i++) {
      if (tags[i] == 1) {
        addTypesIn(texts[i], uses);
      } else if (tags[i] == 7 && !texts[first[i]].startsWith("[")) {
        uses.add(texts[first[i]]);
      } else if (tags[i] == 18) {
        String site = texts[second[second[i]]];
        lambdaTypes.add(site.substring(site.indexOf(')') + 1));
      } else if (tags[i] == 10 && texts[first[first[i]]].startsWith("java/")) {
        findsCode |= LOOKUPS.contains(texts[first[first[i]]] + "." + texts[first[second[i]]]);
      }
    }
    boolean isAbstract = (in.readUnsignedShort() & ABSTRACT) != 0;
    in.skipNBytes(4);
    in.skipNBytes(2L * in.readUnsignedShort());
    return new ClassFile(
        CanonicalForm.forKey().raw(bytes).sha256(),
        uses.stream().filter(name -> !name.startsWith("java/")).map(String::intern).toList(),
        sharedTypes(in, texts),
        lambdaTypes,
        findsCode,
        isAbstract,
        inJar);
  }

  private static List<String> sharedTypes(DataInputStream in, String[] texts) throws IOException {
    Set<String> types = new HashSet<>();
    for (int fields = in.readUnsignedShort(); fields > 0; fields--) {
      int access = in.readUnsignedShort();
      in.skipNBytes(2);
      String type = texts[in.readUnsignedShort()];
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        boolean generic = texts[in.readUnsignedShort()].equals("Signature");
        int length = in.readInt();
        if (generic) {
          type = texts[in.readUnsignedShort()];
        } else {
          in.skipNBytes(length);
        }
      }
      // Of a final one, only the content can be replaced.
      int content = type.startsWith("[") ? 0 : type.indexOf('<');
      if ((access & STATIC) != 0 && ((access & FINAL) == 0 || content >= 0)) {
        addTypesIn(type.substring((access & FINAL) == 0 ? 0 : content), types);
      }
    }
    return new ArrayList<>(types);
  }

  /** Reads any text as a descriptor or signature. What only looks like a name has no file. */
  private static void addTypesIn(String text, Set<String> names) {
    int start = text.indexOf('L');
    while (start >= 0) {
      int end = start + 1;
      while (end < text.length() && isInName(text.charAt(end))) {
        end++;
      }
      if (end > start + 1 && (text.startsWith(";", end) || text.startsWith("<", end))) {
        names.add(text.substring(start + 1, end));
      }
      start = text.indexOf('L', end);
    }
  }

  private static boolean isInName(char c) {
    return c == '/' || c == '-' || Character.isJavaIdentifierPart(c);
  }
}
