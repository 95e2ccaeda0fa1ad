package dev.turnpoint.formats.internal.modelfile;

import dev.turnpoint.model.Priors;
import dev.turnpoint.model.Priors.Beta;
import dev.turnpoint.model.Priors.InverseGamma;
import dev.turnpoint.model.Priors.Normal;
import java.util.function.Function;

/** Reads the {@code priors} of a model file. An omitted prior keeps the paper's value. */
final class PriorParser {
  private PriorParser() {}

  static Priors read(YamlValue priors) {
    priors.allowKeys(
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
        priors.find("variance", PriorParser::inverseGamma).orElse(paper.variance()),
        priors.find("variance-ratio", PriorParser::inverseGamma),
        normal(priors, "autoregression", paper.autoregression()),
        normal(priors, "regression", paper.regression()),
        beta(priors, "stay-recession", paper.stayRecession()),
        beta(priors, "stay-middle", paper.stayMiddle()),
        beta(priors, "stay-expansion", paper.stayExpansion()));
  }

  private static Normal normal(YamlValue priors, String key, Normal paper) {
    Function<YamlValue, Normal> read =
        it -> {
          it.allowKeys("mean", "sd");
          return new Normal(it.number("mean", paper.mean()), it.number("sd", paper.sd()));
        };
    return priors.find(key, read).orElse(paper);
  }

  private static InverseGamma inverseGamma(YamlValue setting) {
    setting.allowKeys("shape", "scale");
    return new InverseGamma(setting.get("shape").number(), setting.get("scale").number());
  }

  private static Beta beta(YamlValue priors, String key, Beta paper) {
    Function<YamlValue, Beta> read =
        it -> {
          it.allowKeys("stay", "leave");
          return new Beta(it.number("stay", paper.stay()), it.number("leave", paper.leave()));
        };
    return priors.find(key, read).orElse(paper);
  }
}
