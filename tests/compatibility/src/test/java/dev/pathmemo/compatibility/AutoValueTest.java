package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.auto.value.AutoOneOf;
import com.google.auto.value.AutoValue;
import com.google.auto.value.extension.memoized.Memoized;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AutoValueTest {
  @AutoValue
  abstract static class Animal {
    abstract String name();

    abstract int legs();

    final String greeting() {
      return "Hello, " + name();
    }

    abstract Builder toBuilder();

    @AutoValue.Builder
    abstract static class Builder {
      abstract Builder name(String name);

      abstract Builder legs(int legs);

      abstract Animal build();
    }
  }

  @AutoValue
  abstract static class Zoo {
    abstract Animal mascot();

    abstract ImmutableList<Animal> others();

    abstract int visitors();

    @Memoized
    List<Animal> stars() {
      return List.of(mascot());
    }

    @Memoized
    int mascotLegs() {
      return mascot().legs();
    }

    @Memoized
    @Override
    public abstract int hashCode();

    abstract Maker edit();

    @AutoValue.Builder
    interface Maker {
      Maker mascot(Animal mascot);

      Maker others(Animal... others);

      Maker visitors(int visitors);

      Zoo make();
    }
  }

  @AutoOneOf(Resident.Kind.class)
  abstract static class Resident {
    enum Kind {
      ANIMAL,
      KEEPER
    }

    abstract Kind kind();

    abstract Animal animal();

    abstract String keeper();
  }

  private static Animal animal(String name, int legs) {
    return new AutoValue_AutoValueTest_Animal.Builder().name(name).legs(legs).build();
  }

  private static Zoo zoo(int visitors, Animal mascot, Animal... others) {
    return new AutoValue_AutoValueTest_Zoo.Builder()
        .visitors(visitors)
        .mascot(mascot)
        .others(others)
        .make();
  }

  @Test
  void dependsOnlyOnThePropertiesRead() {
    Calls.to((Zoo z) -> z.mascot().greeting())
        .runsOn(zoo(1, animal("cat", 4)))
        .hitsOn(zoo(2, animal("cat", 3), animal("dog", 4)))
        .runsOn(zoo(2, animal("hen", 3)));
  }

  @Test
  void equalsCostsNoMoreThanWhatItCompares() {
    Calls.to((Zoo z) -> z.others().contains(z.mascot()))
        .runsOn(zoo(1, animal("cat", 4), animal("cat", 4)))
        .hitsOn(zoo(2, animal("cat", 4), animal("cat", 4)))
        .runsOn(zoo(2, animal("cat", 3), animal("cat", 4)));
    Calls.to((Zoo z) -> z.mascot().hashCode())
        .runsOn(zoo(1, animal("cat", 4)))
        .hitsOn(zoo(2, animal("cat", 4)))
        .runsOn(zoo(2, animal("cat", 3)));
  }

  @Test
  void toBuilderDependsOnThePropertiesThatItCopies() {
    Calls.to((Animal a) -> a.toBuilder().name(a.name() + "s").build())
        .runsOn(animal("cat", 4))
        .runsOn(animal("cat", 3));
  }

  @Test
  void eachCallForABuilderGivesANewOneWhateverItIsNamed() {
    Calls.to(
            (Zoo z) -> {
              Zoo.Maker first = z.edit();
              Zoo.Maker second = z.edit();
              return List.of(first.visitors(0).make(), second.make());
            })
        .runsOn(zoo(1, animal("cat", 4)))
        .runsOn(zoo(2, animal("cat", 4)));
  }

  @Test
  void builderInsideTheFunctionEndsUpWithOriginals() {
    Animal cat = animal("cat", 4);
    Zoo built = Calls.to((Animal a) -> zoo(a.legs(), a, a)).runsOn(cat).result();

    assertThat(built.mascot()).isSameAs(cat);
    assertThat(built.others().get(0)).isSameAs(cat);
  }

  @Test
  void memoizedMethodFollowsWhatItIsComputedFrom() {
    Calls.to(Zoo::mascotLegs)
        .runsOn(zoo(1, animal("cat", 4)))
        .hitsOn(zoo(2, animal("dog", 4)))
        .runsOn(zoo(2, animal("dog", 3)));
  }

  @Test
  void memoizedMethodKeepsNoStandIn() {
    Zoo zoo = zoo(1, animal("cat", 4));

    Calls.to((Zoo z) -> z.stars().get(0).name()).runsOn(zoo).runsOn(zoo(1, animal("dog", 4)));

    assertThat(zoo.stars().get(0)).isSameAs(zoo.mascot());
  }

  @Test
  void memoizedHashCodeFindsTheValueInASet() {
    Set<Zoo> closed =
        Set.of(zoo(0, animal("cat", 4)), zoo(0, animal("dog", 4)), zoo(0, animal("hen", 2)));

    Calls.to((Zoo z) -> z.visitors() + " " + closed.contains(z))
        .runsOn(zoo(0, animal("cat", 4)))
        .runsOn(zoo(0, animal("cat", 3)));
  }

  @Test
  void equalsHoldsInBothDirections() {
    Animal cat = animal("cat", 4);
    List<Zoo> zoos = List.of(zoo(1, animal("cat", 4)), zoo(1, animal("cat", 3)), zoo(1, cat));

    Calls.to((Zoo z) -> cat.equals(z.mascot())).isRightOn(zoos);
    Calls.to((Zoo z) -> z.mascot().equals(cat)).isRightOn(zoos);
  }

  @Test
  void oneOfDependsOnWhichCaseItIs() {
    Calls.to((Resident r) -> r.kind() == Resident.Kind.ANIMAL ? r.animal().name() : r.keeper())
        .runsOn(AutoOneOf_AutoValueTest_Resident.animal(animal("cat", 4)))
        .hitsOn(AutoOneOf_AutoValueTest_Resident.animal(animal("cat", 3)))
        .runsOn(AutoOneOf_AutoValueTest_Resident.keeper("ann"));
  }
}
