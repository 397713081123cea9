package dev.pathmemo.incremental;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.selectors.Selector;
import dev.pathmemo.selectors.SelectorOptions;
import dev.pathmemo.selectors.Selectors;
import io.vavr.collection.HashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Views of a size above 1, whose older states are collected while their stages stay. */
class TenantsTest {
  record Task(int id, int rank, int owner) {}

  record Ui(int least, int first, boolean byRank) {}

  record Tenant(HashMap<Integer, Task> tasks, Map<Integer, String> users, Ui ui) {}

  private static final SelectorOptions THREE = SelectorOptions.defaults().withSize(3);

  private final Random random = new Random(1);

  private static Comparator<Task> orderOf(Tenant tenant) {
    return tenant.ui().byRank() ? comparing(Task::rank) : comparing(Task::id).reversed();
  }

  private static boolean shows(Tenant tenant, Task task) {
    return task.rank() >= tenant.ui().least();
  }

  private static String label(Tenant tenant, Task task) {
    return task.id() + tenant.users().get(task.owner());
  }

  private static Each<Tenant, String> pageOf(Each<Tenant, Task> tasks) {
    return tasks
        .filter(TenantsTest::shows)
        .map((tenant, task) -> task)
        .sortedByState(TenantsTest::orderOf)
        .window(tenant -> tenant.ui().first(), tenant -> 5)
        .map(TenantsTest::label);
  }

  private static List<String> plainPage(Tenant tenant, Stream<Task> tasks) {
    return tasks
        .filter(task -> shows(tenant, task))
        .sorted(orderOf(tenant))
        .skip(tenant.ui().first())
        .limit(5)
        .map(task -> label(tenant, task))
        .toList();
  }

  @Test
  void eachTenantGetsItsOwnResultsAndMostRowsRunOnce() {
    Each<Tenant, Task> tasks = Each.valueOf(Tenant::tasks);
    Selector<Tenant, List<String>> page = pageOf(tasks).toList(THREE);
    Selector<Tenant, Map<Integer, List<String>>> pages =
        tasks.groupBy(Task::owner, group -> pageOf(group).toList(), THREE);
    Selector<Tenant, Map<Integer, Integer>> ranks =
        Selectors.mapEachValue(Tenant::tasks, task -> task.rank(), THREE);
    List<Tenant> tenants = new ArrayList<>(List.of(tenant(40), tenant(300), tenant(1500)));
    int made = 1840;

    for (int step = 0; step < 150; step++) {
      int which = random.nextInt(3);
      Tenant tenant = edited(tenants.get(which));
      made += tenant.tasks().count(task -> !tenants.get(which).tasks().contains(task));
      tenants.set(which, tenant);
      if (step % 5 == 0) {
        System.gc();
      }
      List<Task> all = tenant.tasks().values().toJavaList();
      assertThat(page.apply(tenant)).isEqualTo(plainPage(tenant, all.stream()));
      assertThat(pages.apply(tenant))
          .isEqualTo(
              all.stream()
                  .collect(
                      Collectors.groupingBy(
                          Task::owner,
                          Collectors.collectingAndThen(
                              Collectors.toList(), group -> plainPage(tenant, group.stream())))));
      assertThat(List.copyOf(ranks.apply(tenant).entrySet()))
          .isEqualTo(all.stream().map(task -> Map.entry(task.id(), task.rank())).toList());
    }
    assertThat(ranks.stats().runs()).isLessThanOrEqualTo(made);
  }

  private Tenant tenant(int size) {
    return new Tenant(
        HashMap.ofAll(IntStream.range(0, size).mapToObj(this::task), Task::id, task -> task),
        Map.of(0, "Ann", 1, "Bo", 2, "Cy"),
        new Ui(0, 0, false));
  }

  private Task task(int id) {
    return new Task(id, random.nextInt(50), random.nextInt(3));
  }

  private Tenant edited(Tenant tenant) {
    int id = random.nextInt(tenant.tasks().size() + 10);
    Ui ui = tenant.ui();
    return switch (random.nextInt(6)) {
      case 0 -> new Tenant(tenant.tasks().remove(id), tenant.users(), ui);
      case 1 -> new Tenant(tenant.tasks(), Map.of(0, "Ann", 1, "Bo" + id, 2, "Cy"), ui);
      case 2 ->
          new Tenant(tenant.tasks(), tenant.users(), new Ui(id % 40, ui.first(), ui.byRank()));
      case 3 ->
          new Tenant(
              tenant.tasks(), tenant.users(), new Ui(ui.least(), id % 7, random.nextBoolean()));
      default -> new Tenant(tenant.tasks().put(id, task(id)), tenant.users(), ui);
    };
  }
}
