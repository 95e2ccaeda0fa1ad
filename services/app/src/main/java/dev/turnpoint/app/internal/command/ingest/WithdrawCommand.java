package dev.turnpoint.app.internal.command.ingest;

import dev.turnpoint.app.internal.command.ConnectionOptions;
import dev.turnpoint.app.internal.console.ConsoleTable;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.archive.ArchivedRelease;
import dev.turnpoint.bus.internal.archive.ReceiptReader;
import dev.turnpoint.bus.internal.archive.ReleaseArchive;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.formats.internal.data.ReleaseTime;
import dev.turnpoint.releases.internal.Withdrawal;
import dev.turnpoint.schemas.Receipt;
import dev.turnpoint.schemas.ReceiptOutcome;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Withdraws a release, or lists a dataset's releases. */
@Command(
    name = "withdraw",
    description = "Takes back a wrong release; the models are then fitted without it.")
public final class WithdrawCommand implements Runnable {
  @Spec private CommandSpec spec;

  @ArgGroup(multiplicity = "1")
  private Target target;

  @Option(names = "--dataset", paramLabel = "NAME", description = "Its dataset (default: us).")
  private String dataset = "us";

  @Mixin private ConnectionOptions connection = new ConnectionOptions();

  static final class Target {
    @Parameters(paramLabel = "RELEASE", description = "The id that ingest or --list printed.")
    private @Nullable String release;

    @Option(names = "--list", description = "Lists the dataset's releases, the newest last.")
    private boolean list;
  }

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    try (Bus bus = connection.connect()) {
      if (target.list) {
        list(new ReleaseLog(bus), out);
      } else if (target.release != null) {
        withdraw(bus, target.release, out);
      }
    }
  }

  private void list(ReleaseLog log, PrintWriter out) {
    ConsoleTable table = new ConsoleTable("release", "released", "series", "source", "state");
    try (ReleaseArchive archive = log.archive(dataset)) {
      for (ArchivedRelease entry : archive.entries()) {
        String state = entry.withdrawn() ? "withdrawn" : "stands";
        table.row(
            entry.id(), ReleaseTime.day(entry.released()), entry.series(), entry.source(), state);
      }
    }
    table.print(out);
  }

  private void withdraw(Bus bus, String id, PrintWriter out) {
    ReleaseLog log = new ReleaseLog(bus);
    Withdrawal withdrawal = log.withdrawal(dataset, id);
    try (ReceiptReader receipts = new ReceiptReader(bus)) {
      log.publish(withdrawal);
      Optional<Receipt> receipt = receipts.await(withdrawal.id(), ReleaseUploader.TIMEOUT);
      if (receipt.isEmpty()) {
        out.printf(
            "Stored the withdrawal of %s. It is applied as soon as a sampler reaches it.%n", id);
      } else if (receipt.get().getOutcome() == ReceiptOutcome.REFUSED) {
        throw new BusException(
            "Another release arrived meanwhile, so " + id + " still stands. Run this again.");
      } else {
        out.printf(
            "Withdrew %s from %s. Models being corrected: %d.%n",
            id, dataset, receipt.get().getModels());
      }
    }
  }
}
