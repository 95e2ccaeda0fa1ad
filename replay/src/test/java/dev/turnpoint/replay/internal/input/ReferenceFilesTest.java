package dev.turnpoint.replay.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.turnpoint.model.Chronology;
import dev.turnpoint.model.FirstPrint;
import dev.turnpoint.model.Frequency;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Recession;
import dev.turnpoint.model.ReferenceDate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceFilesTest {
  @TempDir Path folder;

  @Test
  void aChronologyListsPeaksAndTroughsWithOptionalAnnouncements() throws IOException {
    Chronology own =
        ChronologyFile.read(file("Peak;Trough;Peak announced|2019Q4;;|2008Q1;2009Q2;2009-03-31"));
    ReferenceDate announced = ReferenceDate.of(Period.parse("2008Q1"), LocalDate.of(2009, 3, 31));
    assertThat(own.name()).isEqualTo("own");
    assertThat(own.recessions())
        .containsExactly(
            new Recession(announced, turn("2009Q2")), new Recession(turn("2019Q4"), null));
  }

  @Test
  void anIndicatorSpeaksOnlyForItsOwnPeriods() throws IOException {
    Chronology own =
        ChronologyFile.read(file("date,REC|2020-05-01,0|2020-04-01,1|2020-03-01,1|2020-02-01,0"));
    assertThat(own.recessions()).containsExactly(new Recession(turn("2020-02"), turn("2020-04")));
    assertThat(own.covers(Period.parse("2020-05"))).isTrue();
    assertThat(own.covers(Period.parse("2020Q2"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "peak,trough|2009-06,2007-12 > line 2: The trough 2007-12 is not after",
        "peak,trough|soon,2007-12 > line 2: 'soon' is not a plain date",
        "peak,end|2007-12,2009-06 > none named 'trough'",
        "2007-12,2009-06|2020-02,2020-04 > needs a row of column names",
        "date,rec|2020-01,0|2020-02,0.5 > line 3: '0.5' is not 0 or 1",
        "date,rec|2020-01,0|2020-03,1 > 2020-02 has no row"
      })
  void aBadChronologyIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> ChronologyFile.read(file(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("own.csv", cause);
  }

  @Test
  void aPeerIsReadFromItsFirstColumnOfNumbersOrTheOneNamed() throws IOException {
    Path peer =
        file("month,release_date,first,now|2008-01-01,2008-03-28,25,0.9|2008-02-01,2008-04-30,.,1");
    assertThat(peer(peer.toString(), Frequency.MONTHLY))
        .containsExactly(new FirstPrint(Period.month(2008, 1), LocalDate.of(2008, 3, 28), 0.25));
    assertThat(peer(peer + "#now", Frequency.MONTHLY))
        .extracting(FirstPrint::probability)
        .containsExactly(0.9, 1.0);
    assertThatThrownBy(() -> peer(peer + "#then", Frequency.MONTHLY))
        .hasMessageContaining("release_date, first, now");
  }

  @Test
  void datesAQuarterApartAreQuartersAndSuitOnlyAQuarterlyModel() throws IOException {
    String peer = file("DATE,P|2008-01-01,0.1|2008-04-01,0.2|2008-07-01,0.3").toString();
    assertThat(peer(peer, Frequency.QUARTERLY).get(2).period()).hasToString("2008Q3");
    assertThatThrownBy(() -> peer(peer, Frequency.MONTHLY)).hasMessageContaining("not monthly");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "month,p|2008-01,-0.2 > line 2: '-0.2' is not a probability",
        "month,p|2008-01,0.2|2008-02,high > line 3: 'high' is not a probability",
        "month,p|2008-01,0.2|2008-01,0.3 > line 3: 2008-01 is given twice",
        "month,p|1/2/2008,0.2 > line 2: '1/2/2008' is not a plain date"
      })
  void aBadPeerIsRefusedWithItsLine(String text, String cause) {
    assertThatThrownBy(() -> peer(file(text).toString(), Frequency.MONTHLY))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  private static List<FirstPrint> peer(String argument, Frequency frequency) {
    return PeerFile.read(argument, frequency, note -> {}).prints();
  }

  private static ReferenceDate turn(String period) {
    return ReferenceDate.of(Period.parse(period), null);
  }

  private Path file(String lines) throws IOException {
    return Files.writeString(folder.resolve("own.csv"), lines.replace('|', '\n') + "\n");
  }
}
