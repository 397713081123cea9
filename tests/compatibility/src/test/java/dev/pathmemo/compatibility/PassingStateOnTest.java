package dev.pathmemo.compatibility;

import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.google.auto.value.AutoValue;
import com.google.common.testing.SerializableTester;
import java.io.ByteArrayOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.logging.Formatter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.immutables.value.Value;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Functions that read a little of the state, and give all of it to a library. */
class PassingStateOnTest {
  interface HasName {
    String name();
  }

  @Value.Immutable
  @JsonSerialize(as = ImmutableMember.class)
  @JsonDeserialize(as = ImmutableMember.class)
  interface Member extends HasName {
    @JsonProperty("years")
    int age();

    List<String> roles();
  }

  @Value.Immutable
  @JsonSerialize
  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  interface Guest extends HasName {
    int age();
  }

  @Value.Immutable
  @JsonSerialize
  @JsonIncludeProperties({"name", "age"})
  interface Visitor extends HasName {
    @Override
    String name();

    int age();
  }

  @Value.Immutable
  interface Alias extends HasName {
    int age();

    @JsonValue
    default String text() {
      return name() + age();
    }
  }

  @AutoValue
  abstract static class Author implements HasName {
    @JsonProperty
    @Override
    public abstract String name();

    @JsonProperty
    abstract int age();
  }

  @lombok.Value
  static class Editor implements HasName {
    String name;

    @JsonProperty("years")
    int age;

    @Override
    public String name() {
      return name;
    }
  }

  record Reader(String name, Map<String, List<Integer>> ages) implements HasName {}

  private static final ObjectMapper JSON = new ObjectMapper();

  static final List<Named<BiFunction<String, Integer, HasName>>> PEOPLE =
      List.of(
          Named.of(
              "Immutables",
              (name, age) -> ImmutableMember.builder().name(name).age(age).addRoles("a").build()),
          Named.of(
              "Immutables with a type id",
              (name, age) -> ImmutableGuest.builder().name(name).age(age).build()),
          Named.of(
              "Immutables with listed properties",
              (name, age) -> ImmutableVisitor.builder().name(name).age(age).build()),
          Named.of(
              "Immutables with a value method",
              (name, age) -> ImmutableAlias.builder().name(name).age(age).build()),
          Named.of("AutoValue", AutoValue_PassingStateOnTest_Author::new),
          Named.of("Lombok", Editor::new),
          Named.of("record", (name, age) -> new Reader(name, Map.of("now", List.of(age)))));

  private static void assertRight(
      BiFunction<String, Integer, HasName> person, Function<Object, Object> library) {
    List<HasName> people =
        List.of(person.apply("ann", 1), person.apply("ann", 2), person.apply("bob", 2));

    Calls.to((HasName p) -> List.of(p.name(), library.apply(p))).isRightOn(people);
    Calls.to((List<HasName> all) -> List.of(all.get(0).name(), library.apply(all)))
        .isRightOn(people.stream().map(List::of).toList());
    Calls.to(
            (Box<Map<String, HasName>> b) ->
                List.of(b.content().get("key").name(), library.apply(b)))
        .isRightOn(people.stream().map(p -> Box.of(Map.of("key", p))).toList());
  }

  private static String json(Object value) {
    try {
      return JSON.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String logged(Object value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StreamHandler handler =
        new StreamHandler(
            out,
            new Formatter() {
              @Override
              public String format(LogRecord entry) {
                return formatMessage(entry);
              }
            });
    Logger logger = Logger.getAnonymousLogger();
    logger.setUseParentHandlers(false);
    logger.addHandler(handler);
    logger.log(Level.INFO, "state: {0}", value);
    handler.close();
    return out.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @FieldSource("PEOPLE")
  void jacksonWritesTheSameText(BiFunction<String, Integer, HasName> person) {
    assertRight(person, PassingStateOnTest::json);
  }

  @ParameterizedTest
  @FieldSource("PEOPLE")
  void functionThatCatchesJacksonsErrorsMeetsNone(BiFunction<String, Integer, HasName> person) {
    assertRight(
        person,
        value -> {
          try {
            return JSON.writeValueAsString(value);
          } catch (JsonProcessingException e) {
            return "unwritable";
          }
        });
  }

  @ParameterizedTest
  @FieldSource("PEOPLE")
  void jacksonBuildsTheSameTree(BiFunction<String, Integer, HasName> person) {
    assertRight(person, JSON::valueToTree);
  }

  @ParameterizedTest
  @FieldSource("PEOPLE")
  void formatGivesTheSameText(BiFunction<String, Integer, HasName> person) {
    assertRight(person, value -> String.format("%s has the hash %<h", value));
  }

  @ParameterizedTest
  @FieldSource("PEOPLE")
  void loggerWritesTheSameLine(BiFunction<String, Integer, HasName> person) {
    assertRight(person, PassingStateOnTest::logged);
  }

  @ParameterizedTest
  @FieldSource("PEOPLE")
  void annotationsDoNotStopTrackingPerProperty(BiFunction<String, Integer, HasName> person) {
    Calls.to(HasName::name)
        .runsOn(person.apply("ann", 1))
        .hitsOn(person.apply("ann", 2))
        .runsOn(person.apply("bob", 2));
  }

  @Test
  void jacksonWritesKotlinClasses() {
    List<Item> items = List.of(new Item("tea", 3, null));
    Calls.to((Catalog c) -> json(c.getItems()))
        .isRightOn(List.of(new Catalog(items, 1)))
        .hitsOn(new Catalog(items, 2))
        .runsOn(new Catalog(List.of(new Item("tea", 3, "green")), 2));
  }

  @Test
  void jacksonWritesAValueAsItsDeclaredType() {
    Calls.to(
            (Member m) -> {
              try {
                return m.name() + JSON.writerFor(Member.class).writeValueAsString(m);
              } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
              }
            })
        .isRightOn(List.of(ImmutableMember.builder().name("ann").age(1).build()))
        .runsOn(ImmutableMember.builder().name("ann").age(2).build());
  }

  @Test
  void javaSerializationWritesTheOriginalCollections() {
    Calls.to(
            (Box<Map<String, List<Set<Integer>>>> b) -> SerializableTester.reserialize(b.content()))
        .runsOn(Box.of(Map.of("a", List.of(Set.of(1)))))
        .runsOn(Box.of(Map.of("a", List.of(Set.of(2)))));
    Calls.to(
            (List<Set<Integer>> all) ->
                List.of(
                    SerializableTester.reserialize(all.get(0)),
                    SerializableTester.reserialize(all)))
        .runsOn(List.of(Set.of(1)))
        .runsOn(List.of(Set.of(2)));
  }
}
