package example;

import dev.turnpoint.formats.DataFiles;
import dev.turnpoint.formats.ModelFile;
import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Update;
import dev.turnpoint.releases.Nowcaster;
import dev.turnpoint.releases.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the nowcast of each vintage in a folder, continuing from a state file if it exists. */
public final class NowcastVintages {
  private NowcastVintages() {}

  public static void main(String[] args) throws IOException {
    Path vintages = Path.of(args[0]);
    Path state = Path.of(args[1]);

    ModelSpec model = ModelFile.builtIn("us-monthly");
    Nowcaster nowcaster =
        Files.exists(state)
            ? Nowcaster.restore(model, Files.readAllBytes(state))
            : Nowcaster.of(model);
    DataFiles.forEachRelease(
        vintages, model.dataset(), System.err::println, release -> print(nowcaster, release));
    Files.write(state, nowcaster.save());
  }

  private static void print(Nowcaster nowcaster, Release release) {
    for (Update update : nowcaster.accept(release)) {
      if (update.settled()) {
        System.out.println(release.date() + "," + update.period() + "," + update.nowcast());
      }
    }
  }
}
