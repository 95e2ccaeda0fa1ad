package dev.turnpoint.system;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasModifiers.Predicates.modifier;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.turnpoint.bus.internal.service.Service;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("dev.turnpoint");

  private static final String[] PUBLIC_PACKAGES = {
    "dev.turnpoint.model",
    "dev.turnpoint.releases",
    "dev.turnpoint.formats",
    "dev.turnpoint.schemas"
  };

  /** A module may use those in earlier rows, and none in its own. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("model", "schemas"),
          List.of("releases"),
          List.of("formats"),
          List.of("bus"),
          List.of("alerts"),
          List.of("ingest", "sampler", "publisher", "delivery", "web", "replay"),
          List.of("app"));

  @Test
  void dependenciesRunOneWayAndServicesMeetOnlyInTopics() {
    for (int row = 0; row < LAYERS.size(); row++) {
      for (String module : LAYERS.get(row)) {
        String[] forbidden =
            LAYERS.stream()
                .skip(row)
                .flatMap(List::stream)
                .filter(other -> !other.equals(module))
                .map(ArchitectureTest::packages)
                .toArray(String[]::new);
        noClasses()
            .that()
            .resideInAPackage(packages(module))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void everyClassIsInAKnownModule() {
    Stream<String> modules =
        Stream.concat(LAYERS.stream().flatMap(List::stream), Stream.of("common"));
    classes()
        .should()
        .resideInAnyPackage(modules.map(ArchitectureTest::packages).toArray(String[]::new))
        .check(PRODUCT);
  }

  /** Through such an interface one service could call another that it does not import. */
  @Test
  void noServiceImplementsALibrarysInterfaceForAnotherToCall() {
    for (String service : LAYERS.get(5)) {
      noClasses()
          .that()
          .resideInAPackage(packages(service))
          .should()
          .implement(
              resideInAnyPackage(packages("bus"), packages("alerts"), packages("formats"))
                  .and(not(equivalentTo(Service.class))))
          .check(PRODUCT);
    }
  }

  @Test
  void onlyTheModelUsesItsInternals() {
    noClasses()
        .that()
        .resideOutsideOfPackage(packages("model"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.turnpoint.model.internal..")
        .check(PRODUCT);
  }

  @Test
  void releasesAndFormatsKnowNoKafkaAndNoFramework() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("releases"), packages("formats"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.kafka..", "io.micronaut..")
        .check(PRODUCT);
  }

  @Test
  void noPublicSignatureNamesAnInternalClass() {
    for (JavaClass type :
        PRODUCT.that(resideInAnyPackage(PUBLIC_PACKAGES).and(modifier(JavaModifier.PUBLIC)))) {
      Stream<JavaClass> inSignatures =
          type.getCodeUnits().stream()
              .filter(modifier(JavaModifier.PUBLIC))
              .flatMap(unit -> unit.getAllInvolvedRawTypes().stream());

      assertThat(Stream.concat(inSignatures, type.getAllClassesSelfIsAssignableTo().stream()))
          .as(type.getName())
          .noneMatch(named -> named.getPackageName().contains(".internal"));
    }
  }

  /** A generated event class shares its name with the model's class for the same thing. */
  @Test
  void noClassNameMeansTwoThings() {
    Map<String, List<String>> byName =
        PRODUCT.stream()
            .filter(
                type ->
                    !type.getName().startsWith("dev.turnpoint.schemas.")
                        && !type.getName().contains(".$"))
            .filter(type -> !List.of("", "Builder", "package-info").contains(type.getSimpleName()))
            .filter(type -> !type.getModifiers().contains(JavaModifier.SYNTHETIC))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())));

    assertThat(byName.values()).filteredOn(classes -> classes.size() > 1).isEmpty();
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
  void everythingButTheLibraryAndTheSchemasIsInternal() {
    classes()
        .should()
        .resideInAnyPackage(PUBLIC_PACKAGES)
        .orShould()
        .resideInAPackage("..internal..")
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

  private static String packages(String module) {
    return "dev.turnpoint." + module + "..";
  }
}
