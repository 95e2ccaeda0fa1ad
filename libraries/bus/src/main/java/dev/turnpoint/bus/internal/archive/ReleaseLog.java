package dev.turnpoint.bus.internal.archive;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.model.InputException;
import dev.turnpoint.releases.Publication;
import dev.turnpoint.releases.internal.ContentId;
import dev.turnpoint.releases.internal.Dataset;
import dev.turnpoint.releases.internal.ReleaseParts;
import dev.turnpoint.releases.internal.Withdrawal;
import java.time.Instant;
import java.util.List;

/** Writes releases and withdrawals to the vintage archive, and opens it for reading. */
public final class ReleaseLog {
  private final Bus bus;

  public ReleaseLog(Bus bus) {
    this.bus = bus;
  }

  /**
   * Returns once every part is stored. If it fails midway the stored parts have no effect, and it
   * can be called again.
   */
  public void publish(Publication publication) {
    bus.publishAll(Topics.RELEASES, publication.dataset(), ReleaseParts.split(publication));
  }

  /** Indexes a dataset's archive up to its present end. The caller closes it. */
  public ReleaseArchive archive(String dataset) {
    return new ReleaseArchive(bus.reader(Topics.RELEASES), dataset);
  }

  /**
   * Makes the withdrawal of a release, for {@link #publish}. Its receipt says REFUSED if another
   * release gets in between.
   */
  public Withdrawal withdrawal(String dataset, String releaseId) {
    try (ReleaseArchive archive = archive(dataset)) {
      ArchivedRelease target =
          archive.entries().stream()
              .filter(entry -> entry.id().equals(releaseId))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          "Dataset %s has no release %s. Check the id and --dataset."
                              .formatted(dataset, releaseId)));
      if (target.withdrawn()) {
        throw new InputException("Release " + releaseId + " is already withdrawn.");
      }
      Dataset remaining = archive.without(target);
      Instant asOf = remaining.asOf().orElse(target.released());
      String id =
          ContentId.of("withdrawal\n" + releaseId + "\n" + archive.lastId(dataset), List.of());
      return new Withdrawal(
          id,
          dataset,
          asOf,
          "withdrawal of " + target.source(),
          releaseId,
          archive.lastId(dataset),
          List.copyOf(remaining.all()));
    }
  }
}
