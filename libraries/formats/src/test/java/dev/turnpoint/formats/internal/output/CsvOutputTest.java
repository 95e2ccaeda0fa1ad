package dev.turnpoint.formats.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CsvOutputTest {

  @Test
  void marksTextThatASpreadsheetWouldCalculate() throws IOException {
    assertThat(line("=1+1", "+1", "-1+2", "@SUM(A1)", " =1", "a=b"))
        .isEqualTo("'=1+1,'+1,'-1+2,'@SUM(A1),' =1,a=b\n");
  }

  @Test
  void leavesNegativeNumbersAsNumbers() throws IOException {
    assertThat(line(-1.5, -3, -1e-9, "-0.25")).isEqualTo("-1.5,-3,-1.0E-9,-0.25\n");
  }

  @Test
  void quotesEverySeparatorThatASpreadsheetMayUse() throws IOException {
    assertThat(line("a,b", "a;=1", "\t=1", "say \"x\""))
        .isEqualTo("\"a,b\",\"a;=1\",\"'\t=1\",\"say \"\"x\"\"\"\n");
  }

  @Test
  void writesNothingForAMissingValue() throws IOException {
    assertThat(line(1, null, Double.NaN, Double.POSITIVE_INFINITY)).isEqualTo("1,,,\n");
  }

  private static String line(Object... cells) throws IOException {
    StringWriter text = new StringWriter();
    try (CsvOutput csv = new CsvOutput(text)) {
      csv.row(Arrays.asList(cells));
    }
    return text.toString();
  }
}
