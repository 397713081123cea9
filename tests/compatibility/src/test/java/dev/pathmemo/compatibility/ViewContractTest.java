package dev.pathmemo.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import junit.framework.TestSuite;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Guava's collection suites. The one for maps covers the key set, values and entry set too. */
@Tag("testlib")
@ParameterizedClass
@EnumSource(ViewSuiteRunner.Moment.class)
class ViewContractTest {
  private final ViewSuiteRunner runner;

  ViewContractTest(ViewSuiteRunner.Moment moment) {
    runner = new ViewSuiteRunner(moment);
  }

  @Test
  void viewOfAnImmutableListIsAList() {
    assertPasses(lists(ImmutableList::copyOf, CollectionFeature.ALLOWS_NULL_QUERIES));
  }

  @Test
  void viewOfAListThatRefusesNullQueriesIsAList() {
    assertPasses(lists(List::of));
  }

  @Test
  void viewOfAnArrayListIsAList() {
    assertPasses(
        lists(
            elements -> new ArrayList<>(Arrays.asList(elements)),
            ListFeature.GENERAL_PURPOSE,
            CollectionFeature.ALLOWS_NULL_VALUES));
  }

  @Test
  void viewOfAnImmutableSetIsASet() {
    assertPasses(sets(ImmutableSet::copyOf, CollectionFeature.ALLOWS_NULL_QUERIES));
  }

  @Test
  void viewOfALinkedHashSetIsASet() {
    assertPasses(
        sets(
            elements -> new LinkedHashSet<>(Arrays.asList(elements)),
            CollectionFeature.GENERAL_PURPOSE,
            CollectionFeature.ALLOWS_NULL_VALUES));
  }

  @Test
  void viewOfAnImmutableMapIsAMap() {
    assertPasses(maps(ImmutableMap::copyOf, MapFeature.ALLOWS_ANY_NULL_QUERIES));
  }

  @Test
  void viewOfALinkedHashMapIsAMap() {
    assertPasses(
        maps(
            entries -> entries,
            MapFeature.GENERAL_PURPOSE,
            MapFeature.ALLOWS_NULL_KEYS,
            MapFeature.ALLOWS_NULL_VALUES,
            MapFeature.ALLOWS_ANY_NULL_QUERIES,
            CollectionFeature.SUPPORTS_ITERATOR_REMOVE));
  }

  private void assertPasses(TestSuite suite) {
    assertThat(runner.failuresOf(suite)).isEmpty();
    assertThat(runner.viewsHandedOut()).isGreaterThan(100);
  }

  private TestSuite lists(Function<String[], List<String>> factory, Feature<?>... features) {
    return ListTestSuiteBuilder.using(
            new TestStringListGenerator() {
              @Override
              protected List<String> create(String[] elements) {
                return runner.viewOf(() -> factory.apply(elements));
              }
            })
        .named("list")
        .withFeatures(withUsual(features))
        .createTestSuite();
  }

  private TestSuite sets(Function<String[], Set<String>> factory, Feature<?>... features) {
    return SetTestSuiteBuilder.using(
            new TestStringSetGenerator() {
              @Override
              protected Set<String> create(String[] elements) {
                return runner.viewOf(() -> factory.apply(elements));
              }
            })
        .named("set")
        .withFeatures(withUsual(features))
        .createTestSuite();
  }

  private TestSuite maps(
      Function<Map<String, String>, Map<String, String>> factory, Feature<?>... features) {
    return MapTestSuiteBuilder.using(
            new TestStringMapGenerator() {
              @Override
              protected Map<String, String> create(Map.Entry<String, String>[] entries) {
                return runner.viewOf(() -> factory.apply(inOrder(entries)));
              }
            })
        .named("map")
        .withFeatures(withUsual(features))
        .createTestSuite();
  }

  private static Map<String, String> inOrder(Map.Entry<String, String>[] entries) {
    Map<String, String> map = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : entries) {
      map.put(entry.getKey(), entry.getValue());
    }
    return map;
  }

  private static List<Feature<?>> withUsual(Feature<?>... features) {
    List<Feature<?>> all = new ArrayList<>(List.of(features));
    all.addAll(List.of(CollectionSize.ANY, CollectionFeature.KNOWN_ORDER));
    return all;
  }
}
