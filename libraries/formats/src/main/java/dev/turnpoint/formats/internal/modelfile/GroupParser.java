package dev.turnpoint.formats.internal.modelfile;

import dev.turnpoint.model.Group;
import dev.turnpoint.model.Regressor;
import dev.turnpoint.model.Regressor.Coefficient;
import dev.turnpoint.model.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the {@code groups} of a model file. */
final class GroupParser {
  private GroupParser() {}

  static List<Group> read(YamlValue groups) {
    return groups.entries().entrySet().stream()
        .map(entry -> entry.getValue().convert(it -> group(entry.getKey(), it)))
        .toList();
  }

  private static Group group(String name, YamlValue group) {
    group.allowKeys("series", "transform", "transforms", "invert", "regressors");
    List<String> series = group.get("series").list().stream().map(YamlValue::text).toList();
    Set<String> listed = new HashSet<>(series);
    Transform shared = group.get("transform").as(Transform::parse);

    Set<String> inverted = new HashSet<>();
    for (YamlValue one : listOrEmpty(group, "invert")) {
      inverted.add(requireListed(one.text(), one, listed));
    }
    Map<String, Transform> own = new HashMap<>();
    group
        .find("transforms")
        .map(YamlValue::entries)
        .orElse(Map.of())
        .forEach((one, how) -> own.put(requireListed(one, how, listed), how.as(Transform::parse)));

    List<Group.Member> members = new ArrayList<>();
    for (String one : series) {
      members.add(new Group.Member(one, own.getOrDefault(one, shared), inverted.contains(one)));
    }
    List<YamlValue> regressors = listOrEmpty(group, "regressors");
    return new Group(
        name, members, regressors.stream().map(it -> it.convert(GroupParser::regressor)).toList());
  }

  private static List<YamlValue> listOrEmpty(YamlValue group, String key) {
    return group.find(key).map(YamlValue::list).orElse(List.of());
  }

  private static String requireListed(String series, YamlValue where, Set<String> listed) {
    if (!listed.contains(series)) {
      throw where.error(
          series + " is not among this group's series. Add it there or remove it here.");
    }
    return series;
  }

  private static Regressor regressor(YamlValue regressor) {
    regressor.allowKeys("series", "transform", "lag", "coefficient");
    return new Regressor(
        regressor.get("series").text(),
        regressor.find("transform").map(it -> it.as(Transform::parse)).orElse(Transform.NONE),
        regressor.integer("lag", 0),
        regressor
            .find("coefficient", it -> it.oneOf(Coefficient.values()))
            .orElse(Coefficient.FIXED));
  }
}
