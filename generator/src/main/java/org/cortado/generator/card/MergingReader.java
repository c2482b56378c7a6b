package org.cortado.generator.card;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cortado.generator.cuts.MergingCut;
import org.cortado.processes.syntax.ProcessDefinition;

/** Reads the section {@code merging}, which is for CKKW-L merging or for MLM matching. */
final class MergingReader {
  private enum MergingScheme {
    CKKWL,
    MLM,
    MLM_CUT
  }

  private final CardSettings settings;
  private final Optional<MergingScheme> scheme;

  MergingReader(CardSettings settings) {
    this.settings = settings;
    scheme =
        settings.isOn(CardKey.MERGING)
            ? Optional.of(settings.get(CardKey.MERGING_SCHEME).choice(MergingScheme.class))
            : Optional.empty();
  }

  boolean isOn() {
    return scheme.isPresent();
  }

  private boolean is(MergingScheme wanted) {
    return scheme.equals(Optional.of(wanted));
  }

  /** Warns of a range of jets without merging, and of CKKW-L merging without one. */
  void warnOfJets(List<ProcessDefinition> processes, boolean collider, Consumer<String> warn) {
    boolean range = processes.stream().anyMatch(process -> process.extraJets() > 0);
    if (range && collider && (!isOn() || is(MergingScheme.MLM_CUT))) {
      warn.accept(
          "without merging: the multiplicities are simply added, and a shower would count their"
              + " jets twice");
    }
    if (!range && is(MergingScheme.CKKWL)) {
      warn.accept("merging: expects a range of jets in the process, as in p p > e+ e- {0-3}j");
    }
  }

  /** The cut of CKKW-L merging, for so many light quarks. */
  Optional<MergingCut> cut(int quarkFlavours) {
    if (!is(MergingScheme.CKKWL)) {
      return Optional.empty();
    }
    refuse(
        "this key is for MLM matching; remove it, or set merging.scheme to mlm",
        CardKey.SHOWER_SCALE,
        CardKey.JET_CUTS,
        CardKey.ALPHA_S_FACTOR,
        CardKey.PDF_WEIGHTS,
        CardKey.WEIGHTED_FLAVOURS);
    return Optional.of(
        new MergingCut(
            settings.get(CardKey.MERGING_MEASURE).choice(MergingCut.Measure.class),
            scale(),
            settings.get(CardKey.MERGING_D).number(0.01, 10),
            quarkFlavours));
  }

  /** Whether a CKKW-L sample takes each emission's strong coupling at its clustering scale. */
  boolean clustersCoupling() {
    return is(MergingScheme.CKKWL) && settings.get(CardKey.CLUSTERED_ALPHA_S).flag();
  }

  Optional<Matching> matching() {
    if (!isOn() || is(MergingScheme.CKKWL)) {
      return Optional.empty();
    }
    refuse(
        "this key is for CKKW-L merging; remove it, since MLM matching has its own measure and couplings",
        CardKey.MERGING_MEASURE,
        CardKey.MERGING_D,
        CardKey.CLUSTERED_ALPHA_S);
    double scale = scale();
    return Optional.of(
        new Matching(
            scale,
            showerScale(scale),
            is(MergingScheme.MLM),
            settings.get(CardKey.JET_CUTS).flag(),
            settings.get(CardKey.ALPHA_S_FACTOR).number(0.01, 100),
            settings.get(CardKey.PDF_WEIGHTS).flag(),
            (int) settings.get(CardKey.WEIGHTED_FLAVOURS).count(0, 5)));
  }

  private double showerScale(double scale) {
    Setting given = settings.get(CardKey.SHOWER_SCALE);
    if (given.is("auto")) {
      return Matching.USUAL_RATIO * scale;
    }
    double value = given.energy(0.001, 1.5e6);
    if (value < scale) {
      throw given.error(
          "jets between this and merging.scale would be missing; give at least "
              + NumberText.text(scale));
    }
    return value;
  }

  private double scale() {
    return settings
        .find(CardKey.MERGING_SCALE)
        .orElseThrow(
            () ->
                settings.byName(CardKey.MERGING).values().stream()
                    .filter(Setting::isFromUser)
                    .findFirst()
                    .orElse(settings.get(CardKey.MERGING))
                    .error("merging needs its scale in GeV, as in merging: {scale: 20}"))
        .energy(0.001, 1e6);
  }

  /** Refuses the keys of the other scheme, unless they have their defaults. */
  private void refuse(String mend, CardKey... keys) {
    for (CardKey key : keys) {
      Setting setting = settings.get(key);
      boolean usual =
          (setting.isNumeric() && !key.defaultValue.matches("[a-z]+"))
              ? setting.parse(NumberText::real) == NumberText.real(key.defaultValue)
              : setting.is(key.defaultValue);
      if (!usual) {
        throw setting.error(mend);
      }
    }
  }
}
