package org.cortado.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.generator.summary.Summary;

/** The cross sections, counts and warnings of a run that made events. Immutable. */
public final class Result {
  private final Summary summary;

  Result(Summary summary) {
    this.summary = summary;
  }

  /** {@return the cross section, from all points that were drawn} */
  public CrossSection crossSection() {
    return new CrossSection(summary.crossSection(), summary.error());
  }

  /** {@return how many events were made} */
  public long events() {
    return summary.counts().events();
  }

  /**
   * {@return the fraction of the cross section above the maximum weight, as measured on the events:
   * the ε of arXiv:0808.3674}
   */
  public double overweightFraction() {
    return summary.counts().overweightFraction();
  }

  /** {@return the cross section of each group of subprocesses by its name, the largest first} */
  public Map<String, CrossSection> subprocesses() {
    return byName(summary.crossSections().subprocesses());
  }

  /**
   * {@return the cross section under each variation weight, in the order in which events hold them}
   */
  public Map<String, CrossSection> variations() {
    return byName(summary.crossSections().variations());
  }

  /** {@return the reasons not to trust the result, each with what to do; none for a sound run} */
  public List<String> warnings() {
    return summary.warnings();
  }

  private static Map<String, CrossSection> byName(List<NamedCrossSection> parts) {
    Map<String, CrossSection> named = new LinkedHashMap<>();
    for (NamedCrossSection part : parts) {
      named.merge(
          part.name(),
          new CrossSection(part.crossSection(), part.error()),
          (a, b) -> new CrossSection(a.value() + b.value(), Math.hypot(a.error(), b.error())));
    }
    return Collections.unmodifiableMap(named);
  }
}
