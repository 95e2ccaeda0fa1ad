package dev.turnpoint.app.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.app.internal.fixture.Cli;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeConverterTest {
  @ParameterizedTest
  @CsvSource({"45d, P45D", "30m, PT30M", "600, PT10M", "0.2, PT0.2S", "0, PT0S"})
  void readsUnitsAndBareSeconds(String text, Duration time) {
    assertThat(new TimeConverter().convert(text)).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource({
    "replay, --pace, -1, '30m, 10s'",
    "replay, --timeout, 999d, at most 365d",
    "serve, --poll-every, soon, '30m, 10s'",
    "serve, --inbox-settle, 5x, '30m, 10s'"
  })
  void everyFlagExplainsTheSameSyntax(String command, String flag, String text, String remedy) {
    Cli result = Cli.run(command, flag + "=" + text);

    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(flag, remedy);
  }
}
