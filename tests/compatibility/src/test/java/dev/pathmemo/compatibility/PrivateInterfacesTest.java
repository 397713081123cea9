package dev.pathmemo.compatibility;

import com.google.protobuf.DescriptorProtos.SourceCodeInfo.Location;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Collections with an interface that no view can have. */
@Tag("everyday")
class PrivateInterfacesTest {
  private interface Labelled {
    String label();
  }

  private static final class Shelf extends AbstractList<String> implements Labelled {
    private final String label;

    Shelf(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }

    @Override
    public String get(int index) {
      return "tea";
    }

    @Override
    public int size() {
      return 1;
    }
  }

  @Test
  void kotlinsDefaultIsFound() {
    for (IntFunction<Map<String, Integer>> withDefault :
        List.<IntFunction<Map<String, Integer>>>of(
            KotlinDefaults::readOnly, KotlinDefaults::mutable)) {
      Box<Map<String, Integer>> zero = Box.of(withDefault.apply(0));
      Calls.to((Box<Map<String, Integer>> box) -> KotlinDefaults.valueOf(box.content(), "b"))
          .isRightOn(List.of(zero))
          .hitsOn(zero.touched())
          .runsOn(Box.of(withDefault.apply(5)));
    }
  }

  @Test
  void soIsTheApplicationsOwn() {
    Box<List<String>> first = Box.of(new Shelf("top"));
    Calls.to((Box<List<String>> box) -> box.content() instanceof Labelled it ? it.label() : "")
        .runsOn(first)
        .hitsOn(first.touched())
        .runsOn(Box.of(new Shelf("low")));
  }

  @Test
  void protobufsRepeatedNumbersCountByTheirValues() {
    Calls.to((Location place) -> place.getPathList().get(0) + place.getPath(1))
        .runsOn(Location.newBuilder().addPath(1).addPath(2).build())
        .hitsOn(Location.newBuilder().addPath(1).addPath(2).addSpan(3).build())
        .runsOn(Location.newBuilder().addPath(1).addPath(3).build());
  }

  @Test
  void mapWithoutADefaultStaysTrackedByKey() {
    Calls.to((Box<Map<String, Integer>> box) -> KotlinDefaults.valueOf(box.content(), "a"))
        .runsOn(Box.of(KotlinCollections.map(Map.of("a", 1, "b", 1))))
        .hitsOn(Box.of(KotlinCollections.map(Map.of("a", 1, "b", 2))))
        .runsOn(Box.of(KotlinCollections.map(Map.of("a", 2, "b", 2))));
  }
}
