package dev.pathmemo.disk;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.immutables.value.Value;

/** Types to store. The sample of format 1 depends on their names and fields. */
final class Model {
  private Model() {}

  enum Mode {
    RAIL,
    AIR
  }

  record City(String name) {}

  record Trip(City from, City to) {}

  @Value.Immutable(prehash = true)
  @JsonDeserialize(as = ImmutableTicket.class)
  interface Ticket {
    Mode mode();

    List<City> stops();

    Optional<String> note();

    @Value.Lazy
    default String summary() {
      return mode() + " " + stops();
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
  @JsonSubTypes({@JsonSubTypes.Type(Card.class), @JsonSubTypes.Type(Cash.class)})
  sealed interface Payment {}

  record Card(int amount) implements Payment {}

  record Cash(int amount) implements Payment {}

  static Ticket ticket(String stop) {
    return ImmutableTicket.builder().mode(Mode.RAIL).addStops(new City(stop)).build();
  }

  @SafeVarargs
  static <T> Set<T> linked(T... elements) {
    return new LinkedHashSet<>(Arrays.asList(elements));
  }
}
