package dev.pathmemo.tracker.graph;

import dev.pathmemo.tracker.reflect.Access;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.invoke.SerializedLambda;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Opens the JDK's comparators with no agent. Its lambdas show their captures when serialized. */
public final class Comparators {
  private static final Class<?> REVERSED = String.CASE_INSENSITIVE_ORDER.reversed().getClass();

  /** Takes the form in which a lambda would be written, and writes nothing. */
  private static final class Catcher extends ObjectOutputStream {
    @Nullable Object[] captures = {};

    Catcher() throws IOException {
      super(OutputStream.nullOutputStream());
      enableReplaceObject(true);
    }

    @Override
    protected @Nullable Object replaceObject(Object form) {
      SerializedLambda lambda = (SerializedLambda) form;
      captures = new Object[lambda.getCapturedArgCount()];
      Arrays.setAll(captures, lambda::getCapturedArg);
      return null;
    }
  }

  private Comparators() {}

  public static boolean canOpen(Class<?> type) {
    return type == REVERSED
        || (type.isHidden() && Access.isJdk(type) && Serializable.class.isAssignableFrom(type));
  }

  static @Nullable Object[] partsOf(Object comparator) {
    if (comparator.getClass() == REVERSED) {
      return new Object[] {((Comparator<?>) comparator).reversed()};
    }
    try (Catcher catcher = new Catcher()) {
      catcher.writeObject(comparator);
      return catcher.captures;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
