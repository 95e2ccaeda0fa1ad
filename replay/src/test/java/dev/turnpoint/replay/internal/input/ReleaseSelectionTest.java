package dev.turnpoint.replay.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.fixture.Economy;
import dev.turnpoint.formats.ModelFile;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Series;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.HeldSeries;
import dev.turnpoint.replay.internal.input.Vintages.LazyRelease;
import dev.turnpoint.replay.internal.score.PublicationLags;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleaseSelectionTest {
  private static final ModelSpec MODEL = ModelFile.parse(Economy.model("toy"), "toy");
  private static final Period MARCH = Period.month(2008, 3);

  @Test
  void wholeVintagesBeforeTheStartAreNotFedAndARepeatIsFedOnce() {
    Vintages vintages =
        of(Stream.of("2008-01", "2008-02", "2008-03", "2008-03", "2008-04").map(Economy::release));
    assertThat(select(vintages, "2008-03", "2008-04"))
        .containsExactly(Economy.release("2008-02"), Economy.release("2008-03"));
  }

  @Test
  void aReleaseAfterTheEndIsNeverRead() {
    LazyRelease unreadable =
        new LazyRelease(
            LocalDate.of(2008, 4, 12),
            () -> {
              throw new InputException("damaged");
            });
    LazyRelease sound = of(Stream.of(Economy.release("2008-02"))).all().get(0);
    Vintages vintages = new Vintages(List.of(sound, unreadable), () -> {});
    assertThat(select(vintages, null, "2008-03-31")).hasSize(1);
    assertThatThrownBy(() -> select(vintages, null, null)).hasMessage("damaged");
  }

  @Test
  void earlierDataThatIsNotReplacedIsFedFirst() {
    List<Release> all =
        List.of(
            on("2008-04-01").build(List.of(series("A", 1, 2), series("B", 3), series("Z", 9))),
            on("2008-05-01").amendment(true).build(List.of(series("B", 4))),
            on("2008-06-01").amendment(true).build(List.of(series("A", 5))));
    List<Release> fed = select(of(all.stream()), "2008-06", null);
    Dataset held = new Dataset();
    fed.forEach(held::apply);
    assertThat(fed)
        .extracting(r -> r.date().toString())
        .containsExactly("2008-05-01", "2008-06-01");
    assertThat(held.all())
        .extracting(HeldSeries::series)
        .containsExactly(series("A", 5, 2), series("B", 4));
  }

  @Test
  void aStartBeforeTheMonthOfTheFirstVintageIsRefused() {
    Vintages vintages = of(Stream.of(Economy.release("2008-02")));
    assertThat(select(vintages, "2008-03-01", null)).hasSize(1);
    assertThatThrownBy(() -> select(vintages, "2008-02-29", null))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("before the first vintage", "2008-03-31", "--pseudo-real-time");
    assertThatThrownBy(() -> select(vintages, "2009", null)).hasMessageContaining("No release");
  }

  @Test
  void cutsKeepToTheirLagsAndDoNotDependOnLaterData() {
    var lags = new PublicationLags(1, Map.of("B", 2));
    DateRange dates = DateRange.parse("2008-03", "2008-04");
    List<Release> fromLong = cut("2019-12", lags, dates);
    assertThat(fromLong).hasSize(2).allMatch(Release::pseudoRealTime);
    assertThat(fromLong).isEqualTo(cut("2008-03", lags, dates));
    assertThat(fromLong.get(1).series())
        .extracting(series -> series.last().toString())
        .containsExactly("2008-03", "2008-02", "2008-03", "2008-03");
  }

  @Test
  void aSeriesThatEndsEarlyIsNamedUntilItHasALag() {
    List<Series> ragged = List.of(series("A", 1, 2), series("B", 1));
    assertThat(
            PseudoVintages.missingLagWarning(ragged, MODEL, PublicationLags.ONE_MONTH)
                .orElseThrow())
        .endsWith("--publication-lag B=2");
    assertThat(
            PseudoVintages.missingLagWarning(ragged, MODEL, new PublicationLags(1, Map.of("B", 2))))
        .isEmpty();
  }

  @Test
  void aMisspeltLagOrAStartOutsideTheDataIsRefused() {
    var misspelt = new PublicationLags(1, Map.of("b", 2));
    assertThatThrownBy(() -> cut("2008-03", misspelt, DateRange.parse(null, null)))
        .hasMessageContaining("names b");
    assertThatThrownBy(
            () -> cut("2008-03", PublicationLags.ONE_MONTH, DateRange.parse("1980", null)))
        .hasMessageContaining("from 1990-02 to 2008-04");
  }

  @Test
  void datesIncludeAWholeYearQuarterOrMonth() {
    assertThat(DateRange.parse("2008", "2008"))
        .isEqualTo(DateRange.parse("2008-01", "2008Q4"))
        .isEqualTo(DateRange.parse("2008-01-01", "2008-12-31"));
    assertThatThrownBy(() -> DateRange.parse(null, "2008-02-30")).hasMessageContaining("--to");
    assertThatThrownBy(() -> DateRange.parse("2009", "2008")).hasMessageContaining("is after");
  }

  private static List<Release> cut(String lastMonth, PublicationLags lags, DateRange dates) {
    return read(PseudoVintages.cut(Economy.series(lastMonth), "toy", MODEL, lags, dates), dates);
  }

  private static List<Release> select(Vintages vintages, String from, String to) {
    return read(vintages, DateRange.parse(from, to));
  }

  private static List<Release> read(Vintages vintages, DateRange dates) {
    ReleaseSelection selection = new ReleaseSelection(vintages, MODEL, dates);
    List<Release> releases = new ArrayList<>(selection.earlier());
    try (ReadAhead ahead = new ReadAhead(selection)) {
      ahead.forEachRemaining(releases::add);
    }
    return releases;
  }

  private static Vintages of(Stream<Release> releases) {
    return new Vintages(
        releases.map(one -> new LazyRelease(one.date(), () -> Optional.of(one))).toList(),
        () -> {});
  }

  private static Release.Builder on(String day) {
    return Release.of(Economy.DATASET, LocalDate.parse(day), day);
  }

  private static Series series(String name, double... values) {
    return Series.of(name, MARCH, values);
  }
}
