package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.NumberText;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleNames;

/**
 * The external parameters of MadGraph's model {@code sm}, and the keys of {@code model} that they
 * give.
 */
final class SmParameters implements ImportedModel {
  /** The mass of each particle by its PDG number, but for the W boson's, which is derived. */
  static final Map<Integer, String> MASSES =
      new TreeMap<>(
          Map.of(4, "mc", 5, "mb", 6, "mt", 11, "me", 13, "mm", 15, "mta", 23, "mz", 25, "mh"));

  static final Map<Integer, String> YUKAWAS =
      new TreeMap<>(Map.of(4, "ymc", 5, "ymb", 6, "ymt", 11, "yme", 13, "ymm", 15, "ymtau"));
  static final Map<Integer, String> WIDTHS =
      new TreeMap<>(Map.of(6, "wt", 23, "wz", 24, "ww", 25, "wh"));

  /** Each parameter by its place in a parameter card. */
  private static final Map<String, String> BY_PLACE = places();

  private final Map<String, Double> restricted;

  /** A width that is to be computed is NaN. */
  private final Map<String, Double> values;

  /** A line of each table of branching ratios, by its particle's PDG number. */
  private final Map<String, SourceLine> tables = new HashMap<>();

  /** The keys that the user sets on top. */
  private final Set<String> overridden;

  private final Remarks remarks;

  SmParameters(Map<String, Double> restricted, Set<String> overridden, Remarks remarks) {
    this.overridden = overridden;
    this.restricted = restricted;
    this.remarks = remarks;
    values = new HashMap<>(restricted);
  }

  private static Map<String, String> places() {
    Map<String, String> places =
        new HashMap<>(
            Map.of(
                "sminputs 1",
                "aewm1",
                "sminputs 2",
                "gf",
                "sminputs 3",
                "as",
                "wolfenstein 1",
                "lamws",
                "wolfenstein 2",
                "aws",
                "wolfenstein 3",
                "rhows",
                "wolfenstein 4",
                "etaws",
                "mass 24",
                "mw",
                "decay 15",
                "wtau"));
    MASSES.forEach((id, name) -> places.put("mass " + id, name));
    YUKAWAS.forEach((id, name) -> places.put("yukawa " + id, name));
    WIDTHS.forEach((id, name) -> places.put("decay " + id, name));
    return Map.copyOf(places);
  }

  @Override
  public boolean isNameOrBlock(String word) {
    return BY_PLACE.containsValue(word)
        || word.matches("mass|decay|width|yukawa|sminputs|wolfenstein");
  }

  @Override
  public void readCard(MadGraphFile file) {
    String block = "";
    String decaying = "";
    for (SourceLine line : file.lines()) {
      List<String> words = line.words();
      if (line.startsWith("block") && words.size() > 1) {
        block = words.get(1);
      } else if (line.startsWith("decay")) {
        block = "decay";
        decaying = words.get(Math.min(1, words.size() - 1));
        set(line, words);
      } else if (block.equals("decay")) {
        remarks.noEffect("tables of branching ratios");
        tables.put(decaying, line);
      } else if (block.matches("qnumbers|loop|dcinfo|spinfo")) {
        remarks.noEffect("block " + block);
      } else {
        set(line, Stream.concat(Stream.of(block), words.stream()).toList());
      }
    }
  }

  @Override
  public void set(SourceLine line, List<String> words) {
    if (words.size() < 2 || words.size() > 3 || !isNameOrBlock(words.get(0))) {
      throw line.error("the model sm has no such parameter; write, say, mass 6 172.5 or mt 172.5");
    }
    String key = words.get(words.size() - 2);
    String place = words.get(0).replace("width", "decay") + " " + key;
    String name = BY_PLACE.containsValue(key) ? key : BY_PLACE.get(place);
    String value = words.get(words.size() - 1);
    if (name == null && !key.matches("\\d+")) {
      throw line.error(
          "the model sm has no parameter '" + key + "'; name a particle by its PDG number");
    }
    if (name != null && value.matches("[$%@_].*")) {
      requireOverride(line, name);
      return;
    }
    boolean computed = value.equals("auto") && (WIDTHS.containsValue(name) || "wtau".equals(name));
    double number = computed ? Double.NaN : line.blame(() -> NumberText.real(value));
    if (name != null && restricted.getOrDefault(name, 0.0) != 0) {
      values.put(name, number);
    } else if ("mw".equals(name)) {
      remarks.add("Not used, as in MadGraph, since aEWM1, Gf and MZ fix it", "MW");
    } else if ("wtau".equals(name)) {
      remarks.noEffect("WTau");
    } else if (number != 0) {
      remarks.add(
          "Not used, as in MadGraph, since the restricted model lacks it",
          name == null ? place : name);
    }
  }

  /** A value that is left for an experiment's scripts to fill in must come from the user. */
  private void requireOverride(SourceLine line, String name) {
    Optional<String> key =
        keyOf(name, "mass", MASSES)
            .or(() -> keyOf(name, "width", WIDTHS))
            .or(() -> keyOf(name, "yukawa", YUKAWAS));
    if (key.filter(overridden::contains).isEmpty()) {
      throw line.error(
          "this is left for the experiment's scripts to fill in; give a number"
              + key.map(", or --set %s=NUMBER"::formatted).orElse(""));
    }
  }

  private static Optional<String> keyOf(String name, String table, Map<Integer, String> names) {
    return names.entrySet().stream()
        .filter(entry -> entry.getValue().equals(name))
        .map(entry -> key(table, entry.getKey()))
        .findFirst();
  }

  private static String key(String table, int id) {
    return "model." + table + "." + Pdg.name(Math.abs(id)).replaceAll("[-+]", "");
  }

  @Override
  public boolean isMassOverridden(int id) {
    return overridden.contains(key("mass", id));
  }

  @Override
  public Particles particles() {
    return Particles.STANDARD;
  }

  @Override
  public ParticleNames names(int flavours) {
    return ParticleNames.standard(flavours);
  }

  @Override
  public boolean isNewAndInvisible(int id) {
    return false;
  }

  private double get(String name) {
    return Objects.requireNonNull(values.get(name));
  }

  @Override
  public double mass(int id) {
    if (Math.abs(id) != Pdg.W) {
      return Optional.ofNullable(MASSES.get(Math.abs(id))).map(this::get).orElse(0.0);
    }
    double z = get("mz") * get("mz");
    double w =
        Math.sqrt(
            z / 2 + Math.sqrt(z * z / 4 - Math.PI * z / (get("aewm1") * get("gf") * Math.sqrt(2))));
    if (!(w > 0)) {
      throw new BadInputException(
          "the parameters aEWM1, Gf and MZ give the W boson no real mass; check them");
    }
    return w;
  }

  /**
   * Lets MadSpin decay a particle. It computes the branching ratios itself unless the parameter
   * card has some, and gives a particle without a width the one that it has computed.
   */
  void allowDecay(int id, SourceLine decay, CardText card) {
    double width = get(Objects.requireNonNull(WIDTHS.get(id)));
    SourceLine table = tables.get(String.valueOf(id));
    if (table != null && !Double.isNaN(width)) {
      throw table.error(
          "MadSpin would use this table of branching ratios, and Cortado has only those at tree level; remove the table");
    }
    if (id == Pdg.HIGGS && Double.isNaN(width)) {
      throw decay.error(
          "with WH = auto, MadSpin's branching ratios count decays into three particles too, which cannot be imported; give WH a number");
    }
    if (width == 0) {
      card.put("model.width." + id, "auto");
      remarks.add("Computed, as in MadSpin, since the particle decays", WIDTHS.get(id) + " = 0");
    }
  }

  @Override
  public double alphaS() {
    return get("as");
  }

  @Override
  public void writeTo(CardText card, boolean hasPdf) {
    if (hasPdf && alphaS() != restricted.getOrDefault("as", 0.0)) {
      remarks.add("Not used, as in MadGraph, since the PDF set has its own", "aS");
    }
    card.put("model.alpha_inverse", text(get("aewm1")));
    card.put("model.width_scheme", "fixed");
    Stream.concat(MASSES.keySet().stream(), Stream.of(Pdg.W))
        .forEach(id -> card.put("model.mass." + id, text(mass(id))));
    YUKAWAS.forEach(
        (id, name) -> {
          if (get(name) != mass(id)) {
            card.put("model.yukawa." + id, text(get(name)));
          }
        });
    WIDTHS.forEach(
        (id, name) ->
            card.put("model.width." + id, Double.isNaN(get(name)) ? "auto" : text(get(name))));
    card.put("model.ckm", wolfenstein());
  }

  /** Wolfenstein's matrix to the third power of λ (Phys. Rev. Lett. 51 (1983) 1945). */
  private String wolfenstein() {
    double lambda = get("lamws");
    double second = get("aws") * lambda * lambda;
    double third = second * lambda;
    String diagonal = text(1 - lambda * lambda / 2);
    String phase = text(-third * get("etaws"));
    return "[[%s, %s, [%s, %s]], [%s, %s, %s], [[%s, %s], %s, 1]]"
        .formatted(
            diagonal,
            text(lambda),
            text(third * get("rhows")),
            phase,
            text(-lambda),
            diagonal,
            text(second),
            text(third * (1 - get("rhows"))),
            phase,
            text(-second));
  }
}
