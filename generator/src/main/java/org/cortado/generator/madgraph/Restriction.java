package org.cortado.generator.madgraph;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The values that a restriction of the model {@code sm} starts from. One that is 0 is no parameter
 * of the restricted model. The names with both {@code ckm} or {@code lepton_masses} and more are
 * those of the CMS experiment.
 */
final class Restriction {
  /** The unrestricted model's values, by MadGraph's names. */
  private static final String FULL =
      "aewm1=132.50698 gf=1.16639e-5 as=0.118 lamws=0.2253 aws=0.808 rhows=0.132 etaws=0.341"
          + " mz=91.188 mh=125 mt=172 mb=4.7 mc=1.27 mta=1.777 mm=0.10566 me=0.000511"
          + " ymt=164.5 ymb=4.2 ymc=1.27 ymtau=1.777 ymm=0.10566 yme=0.000511"
          + " wz=2.44140351 ww=2.04759951 wt=1.50833649 wh=6.38233934e-3";

  /** What the default restriction changes, and what each part of another's name changes on top. */
  private static final String DEFAULT =
      "aewm1=132.507 lamws=0 aws=0 rhows=0 etaws=0 mt=173 mc=0 mm=0 me=0 ymt=173 ymb=4.7 ymc=0 ymm=0 yme=0 wz=2.441404 ww=2.0476 wt=1.4915";

  private static final String CKM = " lamws=0.2253 aws=0.808 rhows=0.132 etaws=0.341";
  private static final String NO_B = " mb=0 ymb=0";
  private static final String NO_TAU = " mta=0 ymtau=0";
  private static final String LEPTONS = " me=0.000511 yme=0.000511 mm=0.10566 ymm=0.10566";

  private static final Map<String, String> BY_NAME =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("default", ""),
              Map.entry("c_mass", " mc=1.55 ymc=1.55"),
              Map.entry("ckm", CKM),
              Map.entry("lepton_masses", LEPTONS),
              Map.entry("no_b_mass", NO_B),
              Map.entry("no_masses", NO_B + NO_TAU),
              Map.entry("no_tau_mass", NO_TAU),
              Map.entry("zeromass_ckm", CKM + NO_B + NO_TAU),
              Map.entry("ckm_no_b_mass", CKM + NO_B),
              Map.entry("ckm_lepton_masses", CKM + LEPTONS),
              Map.entry("ckm_lepton_masses_no_b_mass", CKM + LEPTONS + NO_B),
              Map.entry("lepton_masses_no_b_mass", LEPTONS + NO_B)));

  private static final Pattern IMPORT =
      Pattern.compile(
          "import\\s+model\\s+(?:\\S*/)?(loop_)?sm/?(?:-(\\w+))?", Pattern.CASE_INSENSITIVE);

  private Restriction() {}

  /** Whether a line imports MadGraph's own Standard Model, or means to. */
  static boolean isStandard(SourceLine line) {
    return IMPORT.matcher(line.text().replaceFirst("\\s+-.*", "")).matches();
  }

  /** The values of the model that a line imports, or of MadGraph's default model. */
  static Map<String, Double> of(Optional<SourceLine> line) {
    return line.map(Restriction::imported).orElseGet(() -> values(FULL + " " + DEFAULT));
  }

  /** The name of the smallest of MadGraph's own models in which these parameters are not 0. */
  static String modelWith(Set<String> parameters) {
    return Stream.of(
            "no_masses",
            "no_b_mass",
            "no_tau_mass",
            "default",
            "c_mass",
            "lepton_masses",
            "zeromass_ckm",
            "ckm")
        .filter(
            name -> {
              Map<String, Double> values = values(FULL + " " + DEFAULT + BY_NAME.get(name));
              return parameters.stream().allMatch(key -> values.getOrDefault(key, 1.0) != 0);
            })
        .map(name -> name.equals("default") ? "sm" : "sm-" + name)
        .findFirst()
        .orElse("sm-full");
  }

  private static Map<String, Double> imported(SourceLine line) {
    Matcher parts = IMPORT.matcher(line.text());
    if (!parts.matches()) {
      throw line.error(
          "the model can be imported with a restriction, as in sm-no_b_mass, but with no options");
    }
    boolean loop = parts.group(1) != null;
    String name = Objects.requireNonNullElse(parts.group(2), "default");
    if (name.equals("full") && !loop) {
      return values(FULL);
    }
    if (name.equals("no_widths")) {
      return values(
          FULL
              + " "
              + DEFAULT
              + " wz=0 ww=0 wt=0 wh=0"
              + (loop ? "" : " mh=120 ymb=4.2 ymt=164.5"));
    }
    if (!BY_NAME.containsKey(name)) {
      throw line.error(
          "this restriction is not known; choose no_widths or one of "
              + String.join(", ", BY_NAME.keySet()));
    }
    return values(FULL + " " + DEFAULT + BY_NAME.get(name));
  }

  private static Map<String, Double> values(String assignments) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String assignment : assignments.split(" ", -1)) {
      int sign = assignment.indexOf('=');
      values.put(assignment.substring(0, sign), Double.parseDouble(assignment.substring(sign + 1)));
    }
    return values;
  }
}
