package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.protobuf.ListValue;
import com.google.protobuf.Struct;
import com.google.protobuf.Value;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Values whose reads cannot be seen, and which are compared by identity. */
class OpaqueValuesTest {
  record Reading(String sensor, int level) {}

  private static <T> void assertFollowsIdentity(Function<T, Object> function, T first, T second) {
    Box<T> box = Box.of(first);
    Calls.to((Box<T> b) -> function.apply(b.content()))
        .runsOn(box)
        .hitsOn(box.touched())
        .runsOn(Box.of(second));
    Calls.to(function).runsOn(first).hitsOn(first).runsOn(second);
  }

  private static Value text(String text) {
    return Value.newBuilder().setStringValue(text).build();
  }

  private static Struct struct(String name) {
    return Struct.newBuilder().putFields("name", text(name)).build();
  }

  private static JsonNode json(int level) {
    return JsonNodeFactory.instance
        .objectNode()
        .set("levels", JsonNodeFactory.instance.arrayNode().add(level));
  }

  @Test
  void collectionsTakenFromAProtobufMessage() {
    Calls.to((Map<String, Value> fields) -> fields.get("name").getStringValue())
        .runsOn(struct("a").getFieldsMap())
        .runsOn(struct("b").getFieldsMap());
    Calls.to((List<Value> values) -> ListValue.newBuilder().addAllValues(values).build())
        .runsOn(ListValue.newBuilder().addValues(text("a")).build().getValuesList())
        .runsOn(ListValue.newBuilder().addValues(text("b")).build().getValuesList());
  }

  @Test
  void protobufMessageBuiltFromTheStateIsReused() {
    Calls.to((Reading r) -> struct(r.sensor()))
        .runsOn(new Reading("a", 1))
        .hitsOn(new Reading("a", 2))
        .runsOn(new Reading("b", 2));
  }

  @Test
  void jsonNode() {
    assertFollowsIdentity(node -> node.at("/levels/0").asInt(), json(1), json(2));
  }

  @Test
  void jsonNodeBuiltFromTheStateIsReused() {
    Calls.to((Reading r) -> json(r.level()))
        .runsOn(new Reading("a", 1))
        .hitsOn(new Reading("b", 1))
        .runsOn(new Reading("b", 2));
  }

  @Test
  void partOfAJsonNodeInAResultIsTheOriginal() {
    JsonNode node = json(1);

    assertThat((Object) Calls.to((JsonNode n) -> n.get("levels")).runsOn(node).result())
        .isSameAs(node.get("levels"));
  }

  @Test
  void arrays() {
    assertFollowsIdentity(a -> Arrays.stream(a).sum(), new int[] {1, 2}, new int[] {1, 3});
    assertFollowsIdentity(a -> a[0][0], new String[][] {{"a"}}, new String[][] {{"b"}});
    assertFollowsIdentity(
        a -> a[0].level(),
        new Reading[] {new Reading("a", 1)},
        new Reading[] {new Reading("a", 2)});
  }
}
