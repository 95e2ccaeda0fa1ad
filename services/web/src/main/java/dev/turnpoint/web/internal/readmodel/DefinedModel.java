package dev.turnpoint.web.internal.readmodel;

import dev.turnpoint.formats.ModelFile;
import dev.turnpoint.model.InputException;
import dev.turnpoint.model.ModelSpec;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A model's definition.
 *
 * @param dataset null, like the frequency, if the topic holds a file that cannot be read
 */
public record DefinedModel(
    String name, String yaml, @Nullable String dataset, @Nullable String frequency) {

  /** Whether a rule concerns this model: it names the model, or no model and its dataset. */
  public boolean isWatchedBy(@Nullable String ruleModel, @Nullable String ruleDataset) {
    return ruleModel == null
        ? dataset != null && dataset.equals(ruleDataset)
        : name.equals(ruleModel);
  }

  static DefinedModel of(String name, String yaml) {
    try {
      ModelSpec spec = ModelFile.parse(yaml, name);
      return new DefinedModel(
          name, yaml, spec.dataset(), spec.frequency().name().toLowerCase(Locale.ROOT));
    } catch (InputException reportedByTheSampler) {
      return new DefinedModel(name, yaml, null, null);
    }
  }
}
