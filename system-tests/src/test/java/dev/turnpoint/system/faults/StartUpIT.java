package dev.turnpoint.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.turnpoint.app.internal.embedded.EmbeddedBroker;
import dev.turnpoint.app.internal.embedded.Ports;
import dev.turnpoint.app.internal.fixture.Cli;
import dev.turnpoint.app.internal.fixture.Http;
import dev.turnpoint.app.internal.fixture.OwnProcess;
import dev.turnpoint.app.internal.pipeline.DataDirectory;
import dev.turnpoint.bus.internal.Bus;
import dev.turnpoint.bus.internal.BusException;
import dev.turnpoint.bus.internal.BusSettings;
import dev.turnpoint.bus.internal.Topics;
import dev.turnpoint.bus.internal.archive.ReleaseLog;
import dev.turnpoint.fixture.Economy;
import dev.turnpoint.system.fixture.Events;
import dev.turnpoint.system.fixture.SharedCluster;
import dev.turnpoint.system.fixture.TestPipeline;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What start-up refuses, and how it says so. */
@Tag("slow")
class StartUpIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "releases, retention.ms,    604800000, 'cleanup.policy=delete,retention.ms=-1,retention.bytes=-1'",
    "releases, cleanup.policy,  compact,   cleanup.policy=delete",
    "models,   cleanup.policy,  delete,    cleanup.policy=compact"
  })
  void aTopicThatWouldLoseRecordsIsRefusedWithTheFix(
      String topic, String setting, String value, String fix) throws Exception {
    try (Bus bus = Bus.connect(SharedCluster.fresh())) {
      String name = bus.settings().prefix() + topic;
      create(bus, new NewTopic(name, 1, (short) 1).configs(Map.of(setting, value)));
      assertThatThrownBy(bus::prepare)
          .isInstanceOf(BusException.class)
          .hasMessageContainingAll(name, setting + "=" + value, "--add-config " + fix);
    }
  }

  @Test
  void aTopicOfSeveralPartitionsIsRefused() throws Exception {
    try (Bus bus = Bus.connect(SharedCluster.fresh())) {
      create(bus, new NewTopic(bus.name(Topics.PROBABILITIES), 3, (short) 1));
      assertThatThrownBy(bus::prepare).hasMessageContainingAll("3 partitions", "one partition");
    }
  }

  @Test
  void schemasRegisteredByHandServeWithAutoRegistrationOff() throws Exception {
    BusSettings shared = SharedCluster.fresh();
    Map<String, String> config = Map.of("auto.register.schemas", "false");
    try (Bus bus =
        Bus.connect(new BusSettings(shared.kafka(), shared.registry(), shared.prefix(), config))) {
      assertThatThrownBy(bus::prepare)
          .hasMessageContainingAll("auto.register.schemas", "turnpoint schemas");

      Cli written = Cli.run("schemas", "--out", folder, "--topic-prefix", shared.prefix());
      Files.copy(
          Path.of("../schemas/src/main/avro/ReleasePart.avsc"),
          folder.resolve(shared.prefix() + "releases-value.avsc"),
          StandardCopyOption.REPLACE_EXISTING);
      for (Path file : written.out().lines().map(Path::of).toList()) {
        String subject = file.getFileName().toString().replace(".avsc", "");
        String body =
            new ObjectMapper().writeValueAsString(Map.of("schema", Files.readString(file)));
        Http.send(shared.registry(), "POST", "/subjects/" + subject + "/versions", body);
      }
      bus.prepare();
      new ReleaseLog(bus).publish(Economy.release("2005-01"));
      assertThat(Events.all(bus, Topics.RELEASES)).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"--port, --kafka-port", "--kafka-port, --port", "--registry-port, --port"})
  void aTakenPortIsNamedWithItsFlag(String taken, String other) throws Exception {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(Ports.LOOPBACK))) {
      Cli serve = Cli.run("serve", "--data-dir", folder, taken, socket.getLocalPort(), other, 0);
      assertThat(serve.exit()).isEqualTo(1);
      assertThat(serve.err())
          .contains("port " + socket.getLocalPort(), "another with " + taken + ".");
    }
  }

  @Test
  void aStoppedPipelineHasGivenUpItsPort() {
    int port;
    try (TestPipeline pipeline = TestPipeline.start()) {
      port = pipeline.http().getPort();
    }
    assertThatCode(() -> Ports.requireFree(Ports.LOOPBACK, port, "--port"))
        .doesNotThrowAnyException();
  }

  @Test
  void aDataDirectoryOfANewerVersionIsLeftAlone() throws Exception {
    Files.writeString(folder.resolve("version"), "2\n");
    Cli serve = Cli.run("serve", "--data-dir", folder, "--port", 0, "--kafka-port", 0);
    assertThat(serve.exit()).isEqualTo(1);
    assertThat(serve.err()).contains("format version 2", "Upgrade");
    assertThat(folder.toFile().list()).containsExactly("version");
  }

  @Test
  void anAddressBeyondLoopbackNeedsAToken() {
    Cli serve = Cli.run("serve", "--data-dir", folder, "--host", "0.0.0.0");
    assertThat(serve.exit()).isEqualTo(2);
    assertThat(serve.err()).contains("needs a token", "TURNPOINT_HTTP_TOKEN");
  }

  @Test
  void aCommandWithNoPipelineSaysHowToStartOne() {
    for (Cli tail :
        List.of(
            Cli.run("tail", "alerts", "--data-dir", folder),
            Cli.run("tail", "alerts", "--kafka-port", Ports.free()),
            Cli.run(
                "tail",
                "alerts",
                "--kafka",
                SharedCluster.fresh().kafka(),
                "--topic-prefix",
                "unused."))) {
      assertThat(tail.exit()).isEqualTo(1);
      assertThat(tail.err()).contains("turnpoint serve");
    }
  }

  @Test
  void aBrokerThatCannotStartGivesTheCauseAndNoLogThatMayNotExist() throws Exception {
    Path file = Files.createFile(folder.resolve("kafka"));

    assertThatThrownBy(() -> EmbeddedBroker.start(file, Ports.free(), Map.of()))
        .hasMessageContainingAll("could not start in " + file, "permissions")
        .hasMessageNotContaining("kafka.log");
  }

  @Test
  void aPipelineThatAnswersWithAFailureIsNotReportedAsAbsent() throws Exception {
    try (TestPipeline pipeline =
        TestPipeline.start(
            options -> options.dataDirectory(folder.resolve(DataDirectory.DEFAULT)))) {
      // Looking from this process must leave the lock for the other one to see.
      assertThat(DataDirectory.addressesIn(folder.resolve(DataDirectory.DEFAULT), Map.of()))
          .isPresent();
      Process list =
          OwnProcess.of("model", "list", "--topic-prefix", "unused.")
              .directory(folder.toFile())
              .start();

      assertThat(list.getErrorStream())
          .asString(UTF_8)
          .contains(pipeline.bus().settings().kafka() + " has no topic unused.releases");
      assertThat(list.waitFor()).isEqualTo(1);
    }
  }

  @Test
  void aRegistryPortOutOfRangeIsBadUsage() {
    Cli serve =
        Cli.run(
            "serve",
            "--data-dir",
            folder,
            "--port",
            0,
            "--kafka-port",
            0,
            "--registry-port",
            70_000);

    assertThat(serve.exit()).isEqualTo(2);
    assertThat(serve.err()).contains("--registry-port 70000 is not a port");
  }

  private static void create(Bus bus, NewTopic topic) throws Exception {
    bus.admin().createTopics(List.of(topic)).all().get();
    await().until(() -> bus.admin().listTopics().names().get().contains(topic.name()));
  }
}
