package dev.turnpoint.bus.internal.release;

import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.model.InputException;
import java.time.Instant;
import java.util.List;

/** Writes to the vintage archive. */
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

  /** Indexes a dataset's archive as it stands now. The caller closes it. */
  public Archive archive(String dataset) {
    return new Archive(bus.reader(Topics.RELEASES), dataset);
  }

  /**
   * Makes the withdrawal of a release, for {@link #publish}. Its receipt says REFUSED if another
   * release gets in between.
   */
  public Withdrawal withdrawal(String dataset, String releaseId) {
    try (Archive archive = archive(dataset)) {
      Archive.Entry target =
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
      Dataset remaining = archive.fold(entry -> !entry.equals(target));
      Instant asOf = remaining.asOf().orElse(target.released());
      String id = ContentId.of("withdrawal\n" + releaseId + "\n" + archive.lastId(), List.of());
      return new Withdrawal(
          id,
          dataset,
          asOf,
          "withdrawal of " + target.source(),
          releaseId,
          archive.lastId(),
          List.copyOf(remaining.all()));
    }
  }
}
