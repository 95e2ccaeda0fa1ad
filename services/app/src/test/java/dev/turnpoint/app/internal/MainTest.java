package dev.turnpoint.app.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.turnpoint.app.internal.fixture.OwnProcess;
import java.io.File;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class MainTest {
  @Test
  void failsWhenItsOutputFindsTheDiskFull() throws Exception {
    Process process = OwnProcess.of("fit", "--help").redirectOutput(new File("/dev/full")).start();

    assertThat(process.getErrorStream()).asString(UTF_8).contains("free space");
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void staysQuietWhenTheReaderOfAPipeHasGone() throws Exception {
    Process process = OwnProcess.of("fit", "--help").start();
    process.getInputStream().close();

    assertThat(process.getErrorStream()).asString(UTF_8).doesNotContain("turnpoint:");
    assertThat(process.waitFor()).isZero();
  }
}
