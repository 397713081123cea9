package dev.pathmemo.disk;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.SerializedLambda;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Opens an object whose fields are closed: serialization offers each of them for replacement. */
final class SerialParts extends ObjectOutputStream {
  private final Object whole;
  private final List<Object> parts = new ArrayList<>();

  private SerialParts(Object whole) throws IOException {
    super(OutputStream.nullOutputStream());
    this.whole = whole;
    enableReplaceObject(true);
  }

  /**
   * The objects in its fields, each in its serial form. An object that has a serial form itself, as
   * a lambda has, gives that alone.
   */
  static List<Object> of(Object whole) {
    if (whole instanceof SerializedLambda lambda) {
      return IntStream.range(0, lambda.getCapturedArgCount())
          .mapToObj(lambda::getCapturedArg)
          .toList();
    }
    try (SerialParts out = new SerialParts(whole)) {
      out.writeObject(whole);
      return out.parts;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot look into a " + whole.getClass().getName(), e);
    }
  }

  @Override
  protected @Nullable Object replaceObject(Object part) {
    if (part == whole) {
      return part;
    }
    parts.add(part);
    return null;
  }
}
