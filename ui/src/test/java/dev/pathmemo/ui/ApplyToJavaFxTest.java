package dev.pathmemo.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.incremental.ListDiff;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Group;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** Tests {@code ListDiff.applyTo} here, since its own module does not know JavaFX. */
class ApplyToJavaFxTest {
  @Test
  @EnabledIf(Toolkit.HAS_DISPLAY)
  void aGroupsChildrenCanBePutInEveryOrder() {
    Toolkit.FX.run(
        () -> {
          List<Node> nodes = Stream.<Node>generate(Group::new).limit(4).toList();
          for (int order = 0; order < 24; order++) {
            List<Node> left = new ArrayList<>(nodes);
            List<Node> after = new ArrayList<>();
            for (int rest = order, count = 4; count > 0; rest /= count--) {
              after.add(left.remove(rest % count));
            }
            for (ListDiff<Node> diff :
                List.of(ListDiff.between(nodes, after), ListDiff.between(nodes, after, n -> n))) {
              Group group = new Group(nodes);
              diff.applyTo(group.getChildren());
              assertThat(group.getChildren()).isEqualTo(after);
            }
          }
        });
  }

  @Test
  void keepingATenthOfManyRowsIsTwoEvents() {
    List<Row> rows = Row.many(200_000);
    for (List<Row> after :
        List.of(
            rows.stream().filter(row -> row.id() % 10 == 0).toList(),
            rows.subList(180_000, 200_000))) {
      ObservableList<Row> list = FXCollections.observableArrayList(rows);
      List<Integer> sizes = new ArrayList<>();
      list.addListener((ListChangeListener<Row>) change -> sizes.add(list.size()));

      ListDiff.between(rows, after, Row::id).applyTo(list);

      assertThat(list.equals(after)).isTrue();
      assertThat(sizes).containsExactly(0, 20_000);
    }
  }
}
