package dev.turnpoint.formats.internal.modelfile;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.Priors.Beta;
import dev.turnpoint.model.Priors.InverseGamma;
import dev.turnpoint.model.Priors.Normal;
import java.util.function.Function;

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
    return new Priors(
        normal(priors, "delta", paper.delta()),
        normal(priors, "mean", paper.mean()),
        priors.find("variance", PriorSettings::inverseGamma).orElse(paper.variance()),
        priors.find("variance-ratio", PriorSettings::inverseGamma),
        normal(priors, "autoregression", paper.autoregression()),
        normal(priors, "regression", paper.regression()),
        beta(priors, "stay-recession", paper.stayRecession()),
        beta(priors, "stay-middle", paper.stayMiddle()),
        beta(priors, "stay-expansion", paper.stayExpansion()));
  }

  private static Normal normal(Setting priors, String key, Normal paper) {
    Function<Setting, Normal> read =
        it -> {
          it.allowing("mean", "sd");
          return new Normal(it.number("mean", paper.mean()), it.number("sd", paper.sd()));
        };
    return priors.find(key, read).orElse(paper);
  }

  private static InverseGamma inverseGamma(Setting setting) {
    setting.allowing("shape", "scale");
    return new InverseGamma(setting.get("shape").number(), setting.get("scale").number());
  }

  private static Beta beta(Setting priors, String key, Beta paper) {
    Function<Setting, Beta> read =
        it -> {
          it.allowing("stay", "leave");
          return new Beta(it.number("stay", paper.stay()), it.number("leave", paper.leave()));
        };
    return priors.find(key, read).orElse(paper);
  }
}
