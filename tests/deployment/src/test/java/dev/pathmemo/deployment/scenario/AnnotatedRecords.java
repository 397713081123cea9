package dev.pathmemo.deployment.scenario;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.RecordComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some JVMs mishandle annotations on record components when they retransform. */
public final class AnnotatedRecords implements Scenario {
  @Retention(RetentionPolicy.CLASS)
  @interface Invisible {}

  @Retention(RetentionPolicy.RUNTIME)
  @interface Visible {}

  record Item(@Invisible String name, @Invisible @Visible List<String> tags, @Invisible int size) {}

  record Note(@Nullable String text, int page) {}

  record Late(Object number) {}

  /** Reads a nestmate that is woven after it, and so is retransformed twice. */
  record Reader(@Nullable String name, @Invisible int unread) {
    String read(Late late) {
      return late.number + name;
    }
  }

  @Override
  public void play() {
    Scenario.show(
        "invisible",
        item -> item.name() + item.tags().size(),
        new Item("a", List.of(), 1),
        new Item("a", List.of(), 2),
        new Item("b", List.of(), 2));
    Scenario.show("nullable", Note::text, new Note("a", 1), new Note("a", 2), new Note(null, 2));
    Scenario.show("reader", Reader::name, new Reader("a", 1), new Reader("a", 2));
    Scenario.show("late", new Reader("a", 1)::read, new Late(1), new Late(1), new Late(2));

    RecordComponent tags = Item.class.getRecordComponents()[1];
    System.out.println(
        "reflection "
            + tags.getGenericType()
            + " "
            + tags.isAnnotationPresent(Visible.class)
            + " "
            + Reader.class
                .getRecordComponents()[0]
                .getAnnotatedType()
                .isAnnotationPresent(Nullable.class)
            + " "
            + Item.class.getDeclaredConstructors()[0].getParameters()[0].getName());
  }
}
