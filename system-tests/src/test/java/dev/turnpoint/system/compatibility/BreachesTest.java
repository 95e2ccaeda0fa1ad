package dev.turnpoint.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreachesTest {
  @ParameterizedTest
  @CsvSource({
    "optional, optional, 0",
    "required, optional, 0",
    "optional, required, 1",
    "arity=1, arity=1..*, 0",
    "arity=1..*, arity=1, 1",
    "arity=0..1, arity=1, 1",
    "arity=0, arity=0..1, 1",
    "value=csv, value=json value=csv, 0",
    "value=json value=csv, value=csv, 1"
  })
  void aFlagMayOnlyAllowMore(String before, String now, int breaches) {
    assertThat(Breaches.ofNames(surface("fit --x", before), surface("fit --x", now)))
        .hasSize(breaches);
  }

  @Test
  void nothingMayGo() {
    assertThat(Breaches.ofNames(surface("fit --x", "optional"), surface("fit --y", "optional")))
        .containsExactly("'fit --x' is gone. Restore it.");
  }

  @Test
  void onlyANewCommandMayRequireSomethingNew() {
    Surface present = surface("fit", "");
    present.add("fit --x", List.of("required"));
    present.add("plot", List.of());
    present.add("plot --x", List.of("required"));

    assertThat(Breaches.ofNames(surface("fit", ""), present))
        .containsExactly("'fit --x' is new and required. Give it a default.");
  }

  @ParameterizedTest
  @CsvSource({
    "a b, a b c, 0",
    "a b, a c b, 1",
    "a b, b a, 1",
    "a b, a, 1",
    "a pseudo_real_time, a b pseudo_real_time, 0",
    "a pseudo_real_time, a pseudo_real_time b, 1",
    "a released pseudoRealTime, a b released pseudoRealTime, 0",
    "a released pseudoRealTime, a released b pseudoRealTime, 1"
  })
  void newColumnsGoLastButBeforeTheClosingOnes(String before, String now, int breaches) {
    assertThat(Breaches.ofColumns(surface("file", before), surface("file", now))).hasSize(breaches);
  }

  private static Surface surface(String name, String words) {
    Surface surface = new Surface();
    surface.add(name, List.of(words.split(" ")));
    return surface;
  }
}
