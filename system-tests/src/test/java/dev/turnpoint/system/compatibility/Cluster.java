package dev.turnpoint.system.compatibility;

import java.net.URI;
import java.util.List;

/** Where a build's topics are. */
record Cluster(String kafka, URI registry, String prefix) {
  List<Object> flags() {
    return List.of("--kafka", kafka, "--schema-registry", registry, "--topic-prefix", prefix);
  }
}
