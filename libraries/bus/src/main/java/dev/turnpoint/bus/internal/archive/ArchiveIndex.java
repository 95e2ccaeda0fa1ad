package dev.turnpoint.bus.internal.archive;

import dev.turnpoint.model.InputException;
import dev.turnpoint.releases.Publication;
import dev.turnpoint.releases.Release;
import dev.turnpoint.releases.internal.ReleaseIntake;
import dev.turnpoint.releases.internal.ReleaseParts;
import dev.turnpoint.releases.internal.Withdrawal;
import dev.turnpoint.schemas.ReleasePart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where one dataset's publications lie in the releases topic. */
final class ArchiveIndex implements ReleaseIntake.Memory {
  private static final Logger LOG = LoggerFactory.getLogger(ArchiveIndex.class);

  /** By id, in order of arrival. */
  final Map<String, ArchivedRelease> releases = new LinkedHashMap<>();

  /** By id, withdrawals included: the offset of each part. */
  final Map<String, List<Long>> offsets = new HashMap<>();

  /** The ids that make the dataset. A withdrawal carries all that came before it. */
  final List<String> sinceLastWithdrawal = new ArrayList<>();

  private record PartAt(ReleasePart part, long offset) {}

  private final ReleaseIntake intake = new ReleaseIntake(this);
  private final Map<String, Map<Integer, PartAt>> unfinished = new HashMap<>();
  private String currentKey = "";
  private long currentOffset;

  void add(ReleasePart part, long offset) {
    currentKey = ReleaseIntake.key(part);
    currentOffset = offset;
    try {
      ReleaseParts.check(part);
      intake.add(part);
    } catch (InputException e) {
      LOG.debug("Skipped releases offset {}: {}", offset, e.getMessage());
    }
  }

  @Override
  public boolean hasCounted(String dataset, String id) {
    return offsets.containsKey(id);
  }

  @Override
  public String lastId(String dataset) {
    return sinceLastWithdrawal.isEmpty()
        ? ""
        : sinceLastWithdrawal.get(sinceLastWithdrawal.size() - 1);
  }

  @Override
  public void count(Publication whole) {
    Map<Integer, PartAt> parts = unfinished.get(currentKey);
    offsets.put(
        whole.id(),
        parts == null
            ? List.of(currentOffset)
            : parts.values().stream().map(PartAt::offset).toList());
    if (whole instanceof Withdrawal withdrawal) {
      releases.computeIfPresent(withdrawal.withdrawnId(), (id, release) -> release.asWithdrawn());
      sinceLastWithdrawal.clear();
    } else {
      int series = ((Release) whole).series().size();
      releases.put(
          whole.id(),
          new ArchivedRelease(whole.id(), whole.released(), whole.source(), series, false));
    }
    sinceLastWithdrawal.add(whole.id());
  }

  @Override
  public int hold(String key, ReleasePart part) {
    Map<Integer, PartAt> parts = unfinished.computeIfAbsent(key, unused -> new TreeMap<>());
    parts.put(part.getPart(), new PartAt(part, currentOffset));
    return parts.size();
  }

  @Override
  public ReleasePart held(String key, int index) {
    return Objects.requireNonNull(unfinished.getOrDefault(key, Map.of()).get(index)).part();
  }

  @Override
  public void discard(String key, int parts) {
    unfinished.remove(key);
  }
}
