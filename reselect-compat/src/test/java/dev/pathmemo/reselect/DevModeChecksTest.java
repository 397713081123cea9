package dev.pathmemo.reselect;

import static dev.pathmemo.reselect.Reselect.createCachedSelector;
import static dev.pathmemo.reselect.Reselect.createSelector;
import static dev.pathmemo.reselect.Reselect.createSelectorCreator;
import static dev.pathmemo.reselect.Reselect.lruMemoize;
import static dev.pathmemo.reselect.Reselect.setGlobalDevModeChecks;
import static dev.pathmemo.reselect.Reselect.trackingMemoize;
import static dev.pathmemo.reselect.Reselect.weakMapMemoize;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DevModeChecksTest {
  private final Logger logger = Logger.getLogger("dev.pathmemo.reselect");
  private final List<String> warnings = new ArrayList<>();
  private final Runs runs = new Runs();

  @BeforeEach
  void captureWarnings() {
    logger.setFilter(record -> !warnings.add(record.getMessage()));
  }

  @AfterEach
  void restore() {
    logger.setFilter(null);
    setGlobalDevModeChecks(DevModeChecks.defaults());
  }

  private static DevModeChecks both(DevModeCheckFrequency frequency) {
    return DevModeChecks.defaults()
        .withInputStabilityCheck(frequency)
        .withIdentityFunctionCheck(frequency);
  }

  private List<Integer> inputRuns(DevModeChecks checks) {
    Runs inputRuns = new Runs();
    OutputBiSelector<Integer, Integer, Integer> sum =
        createSelector(
            (a, b) -> inputRuns.of(a),
            (a, b) -> b,
            Integer::sum,
            CreateSelectorOptions.defaults().withDevModeChecks(checks));
    List<Integer> totals = inputRuns.after(a -> sum.apply(a, 2), 1, 2, 1);
    assertThat(List.of(sum.recomputations(), sum.dependencyRecomputations())).containsOnly(2L);
    return totals;
  }

  @Test
  void stabilityCheckRunsTheInputsAgainAsOftenAsAsked() {
    assertThat(inputRuns(both(DevModeCheckFrequency.ONCE))).containsExactly(2, 3, 3);
    assertThat(inputRuns(both(DevModeCheckFrequency.ALWAYS))).containsExactly(2, 4, 4);
    assertThat(inputRuns(both(DevModeCheckFrequency.NEVER))).containsExactly(1, 2, 2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void ownSettingBeatsTheGlobalOneWhichBeatsTheDefault() {
    assertThat(inputRuns(DevModeChecks.defaults())).containsExactly(2, 3, 3);
    setGlobalDevModeChecks(both(DevModeCheckFrequency.ALWAYS));
    assertThat(inputRuns(DevModeChecks.defaults())).containsExactly(2, 4, 4);
    assertThat(inputRuns(both(DevModeCheckFrequency.NEVER))).containsExactly(1, 2, 2);
  }

  private OutputSelector<Board, Integer> unstable(Memoizer memoizer) {
    return createSelectorCreator(memoizer)
        .createSelector(Board::clock, b -> Board.ids(b.tasks()), (c, ids) -> c + ids.size());
  }

  @Test
  void unstableInputIsNamedOnce() {
    assertThat(Stream.of(Board.of(1), Board.of(2)).map(unstable(weakMapMemoize())))
        .containsExactly(3, 4);
    assertThat(warnings).singleElement().asString().contains("positions [2]");
  }

  @Test
  void inputThatTheMemoizerTakesForTheSameIsNotUnstable() {
    assertThat(unstable(lruMemoize().withEqualityCheck(Objects::equals)).apply(Board.of(1)))
        .isEqualTo(3);
    assertThat(unstable(trackingMemoize()).apply(Board.of(1))).isEqualTo(3);
    assertThat(warnings).isEmpty();
  }

  @Test
  void cachedSelectorWarnsOnceForAllItsKeys() {
    CachedSelector<Board, Integer> cached =
        createCachedSelector(unstable(weakMapMemoize()), Board::clock);
    assertThat(Stream.of(Board.of(1), Board.of(2)).map(cached)).containsExactly(3, 4);
    assertThat(warnings).hasSize(1);
  }

  @Test
  void combinerThatReturnsItsOnlyInputIsReported() {
    OutputSelector<Board, List<Board.Task>> same = createSelector(Board::tasks, runs::of);
    assertThat(runs.after(same, Board.of(1), Board.of(2))).containsExactly(1, 2);
    assertThat(warnings).singleElement().asString().contains("returned its only input");
    setGlobalDevModeChecks(both(DevModeCheckFrequency.ALWAYS));
    assertThat(runs.after(same, Board.of(3))).containsExactly(3);
    assertThat(warnings).hasSize(2);
  }

  @Test
  void plainValueThatComesBackUnchangedIsNotReported() {
    assertThat(createSelector(Board::clock, c -> Math.abs(c)).apply(Board.of(1))).isEqualTo(1);
    assertThat(warnings).isEmpty();
  }
}
