package dev.turnpoint.model.internal.panel;

import dev.turnpoint.model.ModelSpec;
import dev.turnpoint.model.Period;
import dev.turnpoint.model.Regressor;
import dev.turnpoint.model.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The observations that a model sees: transformed, inverted and clipped, with NaN where one is
 * missing. Series are numbered group by group; groups with no usable series are left out.
 */
public final class Panel {
  private final ModelSpec spec;
  private final Period first;
  private final List<PreparedGroup> groups;
  private final double[][] rows;
  private final List<String> absent;
  private final List<String> warnings;
  private final List<Label> labels = new ArrayList<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final int[] groupOf;

  /** A modelled series' name and sign. */
  record Label(String name, boolean inverted) {}

  /** A regressor's transformed and lagged values, which may run past the sample. */
  public record Covariate(Regressor regressor, Series values) {}

  /** A group's usable series and its regressors. */
  record PreparedGroup(String name, List<Label> series, List<Covariate> covariates) {}

  Panel(
      ModelSpec spec,
      Period first,
      List<PreparedGroup> groups,
      double[][] rows,
      List<String> absent,
      List<String> warnings) {
    this.spec = spec;
    this.first = first;
    this.groups = groups;
    this.rows = rows;
    this.absent = List.copyOf(absent);
    this.warnings = List.copyOf(warnings);
    groupOf = new int[rows.length];
    for (int group = 0; group < groups.size(); group++) {
      for (Label label : groups.get(group).series()) {
        groupOf[labels.size()] = group;
        indexes.put(label.name(), labels.size());
        labels.add(label);
      }
    }
  }

  /**
   * Prepares those of a model's series that the data holds.
   *
   * @throws dev.turnpoint.model.InputException if none can be used
   */
  public static Panel prepare(ModelSpec spec, List<Series> data) {
    return new Preparation(spec, data).panel();
  }

  /** The same series with other values, which may cover more or fewer periods. Not copied. */
  public Panel withRows(double[][] values) {
    if (values.length != size()
        || Arrays.stream(values).anyMatch(row -> row.length != values[0].length)) {
      throw new IllegalArgumentException("The panel needs " + size() + " rows of one length.");
    }
    return new Panel(spec, first, groups, values, absent, warnings);
  }

  public ModelSpec spec() {
    return spec;
  }

  public Period first() {
    return first;
  }

  public Period last() {
    return first.plus(periods() - 1);
  }

  public int periods() {
    return rows[0].length;
  }

  /** The number of series. */
  public int size() {
    return rows.length;
  }

  public String name(int series) {
    return labels.get(series).name();
  }

  public List<String> names() {
    return labels.stream().map(Label::name).toList();
  }

  /** A series' number; -1 if the panel lacks it. */
  public int indexOf(String name) {
    return indexes.getOrDefault(name, -1);
  }

  public boolean inverted(int series) {
    return labels.get(series).inverted();
  }

  /** A series' position in {@link #groupNames}. */
  public int groupOf(int series) {
    return groupOf[series];
  }

  public List<String> groupNames() {
    return groups.stream().map(PreparedGroup::name).toList();
  }

  /** A series' regressors of one kind, in the model's order. */
  public List<Covariate> covariates(int series, Regressor.Coefficient kind) {
    List<Covariate> all = groups.get(groupOf[series]).covariates();
    return all.isEmpty()
        ? all
        : all.stream().filter(one -> one.regressor().coefficient() == kind).toList();
  }

  /** A series' values by period. The array is the panel's own: do not write to it. */
  public double[] row(int series) {
    return rows[series];
  }

  /** A weight of 1 for each series, as in the paper. */
  public double[] unitWeights() {
    return Arrays.stream(rows).mapToDouble(row -> 1).toArray();
  }

  /** The series that the model names and could not use. */
  public List<String> absent() {
    return absent;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** The share of the series that have a value for the last period. */
  public double observedShare() {
    long observed = Arrays.stream(rows).filter(row -> !Double.isNaN(row[row.length - 1])).count();
    return observed / (double) size();
  }
}
