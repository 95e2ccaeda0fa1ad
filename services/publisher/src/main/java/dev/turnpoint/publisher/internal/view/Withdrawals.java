package dev.turnpoint.publisher.internal.view;

import dev.turnpoint.bus.internal.TopicReader.Entry;
import dev.turnpoint.schemas.Receipt;
import dev.turnpoint.schemas.ReceiptOutcome;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The releases that stand withdrawn, by the sampler's receipts. A model's correction says so too,
 * but none comes when too little data is left for a fit.
 */
final class Withdrawals {
  private final Set<String> releaseIds = ConcurrentHashMap.newKeySet();

  void add(Entry<Receipt> entry) {
    Receipt receipt = entry.value();
    if (receipt != null && receipt.getOutcome() == ReceiptOutcome.APPLIED) {
      releaseIds.remove(receipt.getReleaseId());
      if (receipt.getWithdrawnReleaseId() != null) {
        releaseIds.add(receipt.getWithdrawnReleaseId());
      }
    }
  }

  Timeline standing(Timeline timeline) {
    return releaseIds.isEmpty()
        ? timeline
        : timeline.keeping(result -> !releaseIds.contains(result.releaseId()));
  }
}
