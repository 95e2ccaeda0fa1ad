package dev.turnpoint.sampler.internal.route;

import dev.turnpoint.bus.internal.Names;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.Wiring;
import dev.turnpoint.bus.internal.release.Dataset;
import dev.turnpoint.bus.internal.release.HeldSeries;
import dev.turnpoint.bus.internal.release.Publication;
import dev.turnpoint.bus.internal.release.Release;
import dev.turnpoint.bus.internal.release.ReleaseParts;
import dev.turnpoint.bus.internal.release.SeriesKey;
import dev.turnpoint.bus.internal.release.Withdrawal;
import dev.turnpoint.bus.internal.service.Commits;
import dev.turnpoint.bus.internal.wire.UndecodableException;
import dev.turnpoint.model.InputException;
import dev.turnpoint.sampler.internal.state.Bytes;
import dev.turnpoint.sampler.internal.state.Cause;
import dev.turnpoint.sampler.internal.state.Job;
import dev.turnpoint.sampler.internal.state.Outbox;
import dev.turnpoint.sampler.internal.state.Piece;
import dev.turnpoint.sampler.internal.state.Store;
import dev.turnpoint.schemas.Receipt;
import dev.turnpoint.schemas.ReceiptOutcome;
import dev.turnpoint.schemas.Rejection;
import dev.turnpoint.schemas.ReleasePart;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reads releases and definitions in the order in which the broker stored them, and gives each model
 * a job whenever its data or its definition changes.
 *
 * <p>A duplicate changes nothing. A late release stays in the archive and sets only series for
 * which nothing newer is held. What cannot be used goes to the rejected topic. Each release that
 * can be identified gets a receipt.
 */
public final class Router implements Processor<String, byte[], String, Outbox.Message> {
  public static final String STORE = "datasets";

  private static final Logger LOG = LoggerFactory.getLogger(Router.class);
  private static final int MOST_NAMED = 500;

  private final Wiring wiring;
  private final MeterRegistry metrics;
  private final Map<String, Definition> models = new TreeMap<>();
  private ProcessorContext<String, Outbox.Message> context;
  private Store store;
  private DatasetStore datasets;
  private Assembler assembler;
  private Outbox outbox;

  public Router(Wiring wiring, MeterRegistry metrics) {
    this.wiring = wiring;
    this.metrics = metrics;
  }

  @Override
  public void init(ProcessorContext<String, Outbox.Message> context) {
    this.context = context;
    store = new Store(context, STORE);
    datasets = new DatasetStore(store);
    assembler = new Assembler(store, wiring.codec(Topics.RELEASES));
    outbox = new Outbox(context, wiring, metrics);
    models.clear();
    store.scan(
        "model/",
        (name, bytes) -> models.put(name, Definition.parse(new Bytes.Reader(bytes).text(), name)));
  }

  @Override
  public void process(Record<String, byte[]> record) {
    RecordMetadata position = context.recordMetadata().orElseThrow();
    Instant arrived = Instant.ofEpochMilli(record.timestamp());
    try {
      if (position.topic().equals(wiring.name(Topics.MODELS))) {
        onDefinition(Names.require("model", String.valueOf(record.key())), record, arrived);
      } else if (record.value() == null) {
        throw new InputException(
            "It has no value. To take a release back use 'turnpoint withdraw'.");
      } else {
        onPart(record.value(), arrived);
      }
    } catch (UndecodableException | InputException e) {
      String source = position.topic() + " offset " + position.offset();
      outbox.reject(Rejection.newBuilder().setSource(source), String.valueOf(e.getMessage()));
    }
  }

  private void onDefinition(String name, Record<String, byte[]> record, Instant arrived)
      throws UndecodableException {
    if (record.value() == null) {
      models.remove(name);
      store.remove("model/" + name);
      outbox.sendToModel(name, Piece.REMOVAL);
      return;
    }
    Definition model =
        Definition.parse(wiring.codec(Topics.MODELS).decode(record.value()).getYaml(), name);
    if (!model.spec().name().equals(name)) {
      throw new InputException(
          "Its key is %s but it defines %s. Use the model's name as the key."
              .formatted(name, model.spec().name()));
    }
    String dataset = Names.require("dataset", model.spec().dataset());
    Definition old = models.put(name, model);
    store.put("model/" + name, new Bytes.Writer().text(model.yaml()).done());
    if (old == null || !old.spec().equals(model.spec())) {
      datasets
          .lastCause(dataset)
          .ifPresent(cause -> assign(model, model.dataIn(datasets.load(dataset)), cause, arrived));
    }
  }

  private void onPart(byte[] record, Instant arrived) throws UndecodableException {
    ReleasePart part = wiring.codec(Topics.RELEASES).decode(record);
    ReleaseParts.check(part);
    Receipt.Builder receipt =
        Receipt.newBuilder()
            .setReleaseId(part.getId())
            .setDataset(part.getDataset())
            .setReleased(part.getReleased())
            .setSource(part.getSource())
            .setModels(0)
            .setDroppedSeries(List.of());
    if (datasets.hasSeen(part.getDataset(), part.getId())) {
      if (part.getPart() == part.getParts() - 1) {
        send(receipt, ReceiptOutcome.DUPLICATE);
      }
      return;
    }
    try {
      assembler.add(part, record).ifPresent(whole -> apply(whole, receipt, arrived));
    } catch (InputException e) {
      outbox.reject(
          Rejection.newBuilder()
              .setSource(part.getSource())
              .setDataset(part.getDataset())
              .setReleaseId(part.getId()),
          String.valueOf(e.getMessage()));
      send(receipt, ReceiptOutcome.REFUSED);
    }
  }

  private void apply(Publication publication, Receipt.Builder receipt, Instant arrived) {
    String name = publication.dataset();
    Dataset dataset = datasets.load(name);
    Dataset.Change change;
    String withdrawnId = null;
    if (publication instanceof Withdrawal withdrawal) {
      if (!withdrawal.afterId().equals(datasets.lastId(name))) {
        throw new InputException(
            "Another release arrived while this withdrawal was being made. Withdraw again.");
      }
      withdrawnId = withdrawal.withdrawnId();
      change = dataset.replaceAll(withdrawal.remaining());
    } else {
      change = dataset.apply((Release) publication);
    }
    datasets.markSeen(publication);
    if (change.late() && withdrawnId == null) {
      send(receipt, ReceiptOutcome.LATE);
      return;
    }
    Instant asOf = dataset.asOf().orElse(publication.released());
    Cause cause = new Cause(publication.id(), asOf, publication.source(), withdrawnId);
    datasets.save(name, dataset, change, cause);
    receipt
        .setModels(assignAll(name, dataset, change, cause, arrived))
        .setDroppedSeries(change.dropped().stream().limit(MOST_NAMED).map(SeriesKey::name).toList())
        .setWithdrawnReleaseId(withdrawnId);
    send(receipt, ReceiptOutcome.APPLIED);
    Commits.unlessBehind(context, arrived.toEpochMilli());
  }

  /** Gives a job to each model whose data changed, and counts them. */
  private int assignAll(
      String name, Dataset dataset, Dataset.Change change, Cause cause, Instant arrived) {
    Set<SeriesKey> set = new HashSet<>(change.set());
    Set<String> dropped =
        change.dropped().stream().map(SeriesKey::name).collect(Collectors.toSet());
    int assigned = 0;
    for (Definition model : models.values()) {
      if (model.spec().dataset().equals(name)) {
        List<HeldSeries> data = model.dataIn(dataset);
        if (data.stream().anyMatch(held -> set.contains(SeriesKey.of(held.series())))
            || model.spec().seriesNames().stream().anyMatch(dropped::contains)) {
          assign(model, data, cause, arrived);
          assigned++;
        }
      }
    }
    return assigned;
  }

  private void assign(Definition model, List<HeldSeries> data, Cause cause, Instant arrived) {
    boolean pseudo = data.stream().anyMatch(HeldSeries::pseudoRealTime);
    Job job =
        new Job(
            model.yaml(), cause, pseudo, arrived, data.stream().map(HeldSeries::series).toList());
    Piece.cut(job.toBytes()).forEach(piece -> outbox.sendToModel(model.spec().name(), piece));
  }

  private void send(Receipt.Builder builder, ReceiptOutcome outcome) {
    Receipt receipt = builder.setOutcome(outcome).build();
    String word = outcome.name().toLowerCase(Locale.ROOT);
    LOG.info(
        "release={} dataset={} source={}: {}, models={}",
        receipt.getReleaseId(),
        receipt.getDataset(),
        receipt.getSource(),
        word,
        receipt.getModels());
    metrics.counter("turnpoint.releases", "outcome", word).increment();
    outbox.send(Topics.RECEIPTS, receipt.getDataset(), receipt);
  }
}
