package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOError;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An outer selector does not run while its inner selectors give the same results. */
class EarlyCutOffTest {
  record Pane(int scroll, int width) {}

  record Page(Pane pane, boolean open, int clock) {}

  private static Page page(int scroll) {
    return new Page(new Pane(scroll, 0), true, 0);
  }

  @Test
  void outerStandsWhileTheInnerResultDoes() {
    Selector<Page, Boolean> scrolled = Selectors.memoize(p -> p.pane().scroll() > 0);
    Selector<Page, String> header = Selectors.memoize(p -> scrolled.apply(p) ? "shadow" : "flat");
    Selector<Page, List<String>> screen = Selectors.memoize(p -> List.of(header.apply(p)));
    List<String> first = screen.apply(page(1));
    for (int scroll = 2; scroll <= 100; scroll++) {
      assertThat(screen.apply(page(scroll))).isSameAs(first);
    }
    assertThat(screen.apply(new Page(new Pane(100, 1), true, 1))).isSameAs(first);
    assertThat(Stream.of(scrolled, header, screen).map(s -> s.stats().runs()))
        .containsExactly(100L, 1L, 1L);
    assertThat(screen.explain().paths()).containsExactly("pane.scroll");
    assertThat(screen.apply(page(0))).containsExactly("flat");
    assertThat(screen.explain().reason()).isEqualTo("pane.scroll: 100 -> 0");
  }

  @Test
  void innerMayTakeAPartAndPlainValues() {
    BiSelector<Pane, Integer, Boolean> beyond =
        Selectors.memoizeWithArgs((pane, limit) -> pane.scroll() > limit);
    Probe<Page, String> outer = Probe.of(p -> beyond.apply(p.pane(), 10) + " " + p.clock());
    assertThat(outer.runsAfter(page(1), page(2), page(11), page(12))).containsExactly(1, 1, 2, 2);
  }

  @Test
  void innerThatComesToReadSomethingElseIsFollowedThere() {
    Selector<Page, Boolean> busy =
        Selectors.memoize(p -> p.open() ? p.pane().scroll() > 0 : p.clock() > 0);
    Probe<Page, String> outer = Probe.of(p -> "busy " + busy.apply(p));
    Pane pane = new Pane(1, 0);
    assertThat(outer.runsAfter(page(1), new Page(pane, false, 1), new Page(pane, false, 0)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void noInnerRunsBehindAGuardThatNoLongerHolds() {
    Selector<Page, Boolean> hasWidth = Selectors.memoize(p -> p.pane().width() > 0);
    Selector<Page, Integer> pages = Selectors.memoize(p -> p.pane().scroll() / p.pane().width());
    for (Predicate<Page> guard :
        List.<Predicate<Page>>of(p -> p.pane().width() > 0, hasWidth::apply)) {
      Selector<Page, Integer> outer = Selectors.memoize(p -> guard.test(p) ? pages.apply(p) : -1);
      assertThat(outer.apply(new Page(new Pane(4, 2), true, 0))).isEqualTo(2);
      long calls = pages.stats().calls();
      assertThat(outer.apply(page(4))).isEqualTo(-1);
      assertThat(pages.stats().calls()).isEqualTo(calls);
    }
  }

  @Test
  void innerThatThrowsInTheCheckMakesTheOuterRun() {
    Selector<Page, Integer> pages = Selectors.memoize(p -> p.pane().scroll() / p.pane().width());
    Probe<Page, Integer> outer =
        Probe.of(
            p -> {
              try {
                return pages.apply(p);
              } catch (ArithmeticException e) {
                return -1;
              }
            });
    assertThat(outer.runsAfter(new Page(new Pane(4, 2), true, 0), page(4))).containsExactly(1, 2);
  }

  @Test
  void classThatOnlyTheOuterTestsStillCounts() {
    Selector<Object, Boolean> blank =
        Selectors.memoize(
            part -> part instanceof Pane pane ? pane.scroll() == 0 : ((Page) part).clock() == 0);
    Probe<Object, String> outer =
        Probe.of(part -> blank.apply(part) + " " + (part instanceof Pane));
    assertThat(outer.runsAfter(new Pane(0, 0), page(0))).containsExactly(1, 2);
  }

  @Test
  void errorInTheCheckIsLeftToTheOuterFunctionToo() {
    Selector<Page, Boolean> inner =
        Selectors.memoize(
            p -> {
              if (p.pane().scroll() == 0) {
                throw new IOError(null);
              }
              return true;
            });
    Probe<Page, Boolean> outer =
        Probe.of(
            p -> {
              try {
                return inner.apply(p);
              } catch (IOError e) {
                return false;
              }
            });
    assertThat(outer.runsAfter(page(1), page(0))).containsExactly(1, 2);
  }
}
