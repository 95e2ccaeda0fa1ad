package dev.turnpoint.formats.internal.modelfile;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.Priors.Beta;
import dev.turnpoint.model.Priors.InverseGamma;
import dev.turnpoint.model.Priors.Normal;
import java.util.Optional;

/** Reads the {@code priors} of a model file; what is left out keeps the paper's value. */
final class PriorSettings {
  private PriorSettings() {}

  static Priors read(Setting priors) {
    priors.allowing(
        "delta",
        "mean",
        "variance",
        "variance-ratio",
        "autoregression",
        "regression",
        "stay-recession",
        "stay-middle",
        "stay-expansion");
    Priors paper = Priors.PAPER;
    return priors.located(
        () ->
            new Priors(
                normal(priors.find("delta"), paper.delta()),
                normal(priors.find("mean"), paper.mean()),
                priors.find("variance").map(PriorSettings::inverseGamma).orElse(paper.variance()),
                priors.find("variance-ratio").map(PriorSettings::inverseGamma),
                normal(priors.find("autoregression"), paper.autoregression()),
                normal(priors.find("regression"), paper.regression()),
                beta(priors.find("stay-recession"), paper.stayRecession()),
                beta(priors.find("stay-middle"), paper.stayMiddle()),
                beta(priors.find("stay-expansion"), paper.stayExpansion())));
  }

  private static Normal normal(Optional<Setting> setting, Normal paper) {
    return setting
        .map(it -> it.allowing("mean", "sd"))
        .map(
            it ->
                it.located(
                    () -> new Normal(it.number("mean", paper.mean()), it.number("sd", paper.sd()))))
        .orElse(paper);
  }

  private static InverseGamma inverseGamma(Setting setting) {
    setting.allowing("shape", "scale");
    return setting.located(
        () -> new InverseGamma(setting.get("shape").number(), setting.get("scale").number()));
  }

  private static Beta beta(Optional<Setting> setting, Beta paper) {
    return setting
        .map(it -> it.allowing("stay", "leave"))
        .map(
            it ->
                it.located(
                    () ->
                        new Beta(
                            it.number("stay", paper.stay()), it.number("leave", paper.leave()))))
        .orElse(paper);
  }
}
