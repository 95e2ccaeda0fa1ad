package dev.turnpoint.app.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.turnpoint");

  @Test
  void dependenciesRunOneWayAndServicesMeetOnlyInTopics() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("app")
        .definedBy("dev.turnpoint.app..")
        .layer("ingest")
        .definedBy("dev.turnpoint.ingest..")
        .layer("sampler")
        .definedBy("dev.turnpoint.sampler..")
        .layer("publisher")
        .definedBy("dev.turnpoint.publisher..")
        .layer("bus")
        .definedBy("dev.turnpoint.bus..")
        .layer("schemas")
        .definedBy("dev.turnpoint.schemas..")
        .layer("model")
        .definedBy("dev.turnpoint.model..")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("ingest")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("sampler")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("publisher")
        .mayOnlyBeAccessedByLayers("app")
        .whereLayer("schemas")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void theModelKnowsNoKafkaNoFilesNoNetworkAndNoFramework() {
    noClasses()
        .that()
        .resideInAPackage("dev.turnpoint.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.kafka..",
            "org.apache.avro..",
            "io.micronaut..",
            "org.slf4j..",
            "java.nio.file..",
            "java.net..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheModelAndTheSchemasArePublic() {
    classes()
        .should()
        .resideInAnyPackage("dev.turnpoint.model", "dev.turnpoint.schemas", "..internal..")
        .check(PRODUCT);
  }

  @Test
  void kafkasInternalsStayInOneClass() {
    noClasses()
        .that()
        .doNotHaveSimpleName("EmbeddedBroker")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "kafka..",
            "org.apache.kafka.metadata..",
            "org.apache.kafka.server..",
            "org.apache.kafka..internals..")
        .check(PRODUCT);
  }
}
