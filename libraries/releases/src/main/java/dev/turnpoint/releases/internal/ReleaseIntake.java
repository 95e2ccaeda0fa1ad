package dev.turnpoint.releases.internal;

import dev.turnpoint.model.InputException;
import dev.turnpoint.releases.Publication;
import dev.turnpoint.schemas.ReleasePart;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides which records of the releases topic count. The sampler and every reader of the archive go
 * through it, so they agree.
 *
 * <p>A publication counts once, when its last part arrives. Parts may come in any order, twice, and
 * among those of other releases. A withdrawal counts only if nothing got in since it was made.
 */
public final class ReleaseIntake {
  /** What a reader of the topic remembers between records. */
  public interface Memory {
    boolean hasCounted(String dataset, String id);

    /** The id of the dataset's last publication that counted, late or not; empty text if none. */
    String lastId(String dataset);

    /** Notes a publication, before its parts are discarded. */
    void count(Publication publication);

    /** Keeps a part under its release's key, and returns how many different parts that has. */
    int hold(String key, ReleasePart part);

    ReleasePart held(String key, int index);

    void discard(String key, int parts);
  }

  private final Memory memory;

  public ReleaseIntake(Memory memory) {
    this.memory = memory;
  }

  /** The key under which a part waits for the others. It is part of the sampler's stored format. */
  public static String key(ReleasePart part) {
    return part.getDataset() + "/" + part.getId() + "/" + part.getParts();
  }

  public boolean isDuplicate(ReleasePart part) {
    return memory.hasCounted(part.getDataset(), part.getId());
  }

  /**
   * The publication that a part completes, if it counts.
   *
   * @param part one that {@link ReleaseParts#check} accepts
   * @throws InputException if the whole is refused; its parts are discarded
   */
  public Optional<Publication> add(ReleasePart part) {
    if (isDuplicate(part)) {
      return Optional.empty();
    }
    int parts = part.getParts();
    if (parts == 1) {
      return Optional.of(admit(List.of(part)));
    }
    String key = key(part);
    if (memory.hold(key, part) < parts) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          admit(() -> IntStream.range(0, parts).mapToObj(i -> memory.held(key, i)).iterator()));
    } finally {
      memory.discard(key, parts);
    }
  }

  private Publication admit(Iterable<ReleasePart> parts) {
    Publication whole = ReleaseParts.join(parts);
    if (whole instanceof Withdrawal withdrawal
        && !withdrawal.afterId().equals(memory.lastId(whole.dataset()))) {
      throw new InputException(
          "Another release arrived while this withdrawal was being made. Withdraw again.");
    }
    memory.count(whole);
    return whole;
  }
}
