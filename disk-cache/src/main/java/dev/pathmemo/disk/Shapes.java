package dev.pathmemo.disk;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes values apart. Keys on disk are made of what it returns, so none of that may change. */
final class Shapes {
  private static final Shape NULL = Shape.text("null", "");
  private static final List<String> KEY_AND_VALUE = List.of("key", "value");

  /** The classes whose {@code toString} is specified, and tells all their values apart. */
  private static final Set<Class<?>> PRINTED =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          BigDecimal.class,
          UUID.class,
          Currency.class,
          URI.class,
          File.class,
          Duration.class,
          Instant.class,
          LocalDate.class,
          LocalDateTime.class,
          LocalTime.class,
          MonthDay.class,
          OffsetDateTime.class,
          OffsetTime.class,
          Period.class,
          Year.class,
          YearMonth.class,
          ZoneOffset.class,
          ZonedDateTime.class);

  private Shapes() {}

  /**
   * @param forKey false for a result, which may hold an object that is equal only to itself
   */
  static Shape of(@Nullable Object value, boolean forKey) {
    if (value == null) {
      return NULL;
    }
    if (PRINTED.contains(value.getClass())) {
      return Shape.text(value.getClass().getName(), value.toString());
    }
    if (value instanceof Shape made) {
      return made;
    }
    if (value instanceof Enum<?> constant) {
      return Shape.named(
          constant.getDeclaringClass().getName(), constant.name(), constant.getDeclaringClass());
    }
    Object original = Tracked.original(value);
    Shape shape = null;
    if (original instanceof JsonNode node) {
      shape = json(node);
    } else if (original.getClass().isArray()) {
      shape = array(original);
    } else if (original instanceof Iterable<?> || original instanceof Map<?, ?>) {
      shape = CollectionShapes.of(original, forKey);
    }
    if (shape == null && !(original instanceof Record)) {
      shape = jdkValue(original);
    }
    return shape != null ? shape : FieldShapes.of(original, forKey);
  }

  static Shape entry(@Nullable Object key, @Nullable Object value) {
    return new Shape("entry", "", KEY_AND_VALUE, Arrays.asList(key, value));
  }

  @SuppressWarnings("JavaUtilDate")
  private static @Nullable Shape jdkValue(Object value) {
    String type = value.getClass().getName();
    // Floating point goes by its bits because toString differs between versions of Java.
    if (value instanceof Double number) {
      return Shape.text(type, Long.toString(Double.doubleToLongBits(number)));
    } else if (value instanceof Float number) {
      return Shape.text(type, Integer.toString(Float.floatToIntBits(number)));
    } else if (value instanceof Optional<?> optional) {
      return Shape.sequence(type, optional.stream().toList());
    } else if (value instanceof OptionalInt optional) {
      return Shape.sequence(type, optional.stream().boxed().toList());
    } else if (value instanceof OptionalLong optional) {
      return Shape.sequence(type, optional.stream().boxed().toList());
    } else if (value instanceof OptionalDouble optional) {
      return Shape.sequence(type, optional.stream().boxed().toList());
    } else if (value instanceof ZoneId zone) {
      return Shape.text(ZoneId.class.getName(), zone.getId());
    } else if (value instanceof Locale locale) {
      // Each of the two forms leaves out parts that the other has.
      return Shape.text(type, locale.toLanguageTag() + " " + locale);
    } else if (value.getClass() == Date.class) {
      return Shape.text(type, Long.toString(((Date) value).getTime()));
    } else if (value instanceof Path path
        && path.getFileSystem().equals(FileSystems.getDefault())) {
      return PathShapes.of(path);
    } else if (value instanceof Class<?> named) {
      return Shape.named(type, FieldShapes.lastingName(named), named);
    } else if (value instanceof Map.Entry<?, ?> entry && CollectionShapes.isPlain(entry)) {
      return entry(entry.getKey(), entry.getValue());
    }
    return null;
  }

  private static Shape array(Object array) {
    String type = array.getClass().getName();
    if (array instanceof byte[] bytes) {
      return Shape.text(type, HexFormat.of().formatHex(bytes));
    }
    @Nullable Object[] elements = new Object[Array.getLength(array)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = Array.get(array, i);
    }
    return Shape.sequence(type, Arrays.asList(elements));
  }

  private static Shape json(JsonNode node) {
    String type = node.getClass().getName();
    List<Object> parts = new ArrayList<>();
    if (node.isPojo()) {
      throw new Refusal("is a POJONode, which is not JSON yet. Convert it with valueToTree.");
    } else if (node.isObject()) {
      // Not properties(), which Jackson 2.14 lacks.
      node.fieldNames().forEachRemaining(name -> parts.add(Map.entry(name, node.get(name))));
    } else if (node.isArray()) {
      node.forEach(parts::add);
    } else {
      parts.add(node.isNumber() ? node.numberValue() : node.asText());
    }
    return Shape.sequence(type, parts);
  }
}
