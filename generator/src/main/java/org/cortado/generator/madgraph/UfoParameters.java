package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cortado.generator.card.NumberText;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParameter;
import org.cortado.processes.ufo.UfoParameter.ParameterNature;
import org.cortado.processes.ufo.UfoReader;
import org.jspecify.annotations.Nullable;

/** The external parameters of a UFO model, and the keys of {@code model} that they give. */
final class UfoParameters implements ImportedModel {
  private static final double USUAL_ALPHA_S = 0.118;

  private final Set<String> overridden;
  private final Remarks remarks;
  private final ModelParameters restricted;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Set<String> computed = new LinkedHashSet<>();
  private UfoModel carded;
  private Optional<Path> parameterCard = Optional.empty();

  /** The point after all settings so far; it is made when it is needed. */
  private @Nullable ModelParameters point;

  UfoParameters(SourceLine line, Path folder, Set<String> overridden, Remarks remarks) {
    this.overridden = overridden;
    this.remarks = remarks;
    List<String> words = List.of(line.text().split("\\s+", -1));
    if (words.size() != 3 || !words.get(1).equalsIgnoreCase("model")) {
      throw line.error(
          "write import model NAME or NAME-RESTRICTION, with no options; particles have MadGraph's names");
    }
    carded = line.blame(() -> UfoReader.read(words.get(2), folder, System.getenv()));
    restricted = ModelParameters.of(carded);
  }

  @Override
  public Particles particles() {
    return restricted.particles();
  }

  @Override
  public ParticleNames names(int flavours) {
    return ParticleNames.of(restricted, flavours);
  }

  @Override
  public boolean isNameOrBlock(String word) {
    return byName(word).isPresent() || isBlock(block(word));
  }

  private static String block(String word) {
    return word.equals("width") ? "DECAY" : word.toUpperCase(Locale.ROOT);
  }

  private boolean isBlock(String block) {
    return carded.parameters().stream().anyMatch(known -> known.block().equalsIgnoreCase(block));
  }

  private Optional<UfoParameter> byName(String word) {
    return carded.parameters().stream()
        .filter(known -> !known.block().isEmpty() && known.name().equalsIgnoreCase(word))
        .findFirst();
  }

  @Override
  public void readCard(MadGraphFile file) {
    String text = file.lines().stream().map(SourceLine::text).collect(Collectors.joining("\n"));
    carded = file.lines().get(0).blame(() -> carded.withParameterCard(file.name(), text));
    parameterCard = Optional.of(Path.of(file.name()).toAbsolutePath().normalize());
    point = null;
  }

  @Override
  public void set(SourceLine line, List<String> words) {
    if (words.size() < 2) {
      throw line.error("write a parameter's name and value, or its block, place and value");
    }
    List<String> place = words.subList(0, words.size() - 1);
    String value = words.get(words.size() - 1);
    Optional<UfoParameter> found = find(line, place);
    if (found.isEmpty() || found.get().nature() != ParameterNature.EXTERNAL) {
      remarks.add(
          "Not used, as in MadGraph, since the restricted model fixes it", String.join(" ", place));
    } else if (value.matches("[$%@_].*")) {
      requireOverride(line, found.get());
    } else if (value.equals("auto") && found.get().block().equalsIgnoreCase("DECAY")) {
      values.remove(found.get().name());
      computed.add(found.get().name());
    } else {
      computed.remove(found.get().name());
      values.put(found.get().name(), line.blame(() -> NumberText.real(value)));
    }
    point = null;
  }

  /** Empty for the mass or width of a particle that has no parameter for it. */
  private Optional<UfoParameter> find(SourceLine line, List<String> place) {
    Optional<UfoParameter> named = byName(place.get(place.size() - 1));
    List<String> numbers = place.subList(1, place.size());
    if (named.isPresent() && place.size() <= 2) {
      return named;
    }
    String block = block(place.get(0));
    if (!numbers.isEmpty() && numbers.stream().allMatch(word -> word.matches("-?\\d{1,9}"))) {
      List<Integer> indices = numbers.stream().map(Integer::valueOf).toList();
      Optional<UfoParameter> found = carded.parameterAt(block, indices);
      if (found.isPresent()
          || (block.matches("MASS|DECAY") && carded.particle(indices.get(0)).isPresent())) {
        return found;
      }
    }
    throw line.error(
        "the model %s has no such parameter; 'cortado model show' lists them"
            .formatted(carded.name()));
  }

  private void requireOverride(SourceLine line, UfoParameter parameter) {
    String key = "model.parameters." + parameter.name();
    if (overridden.stream().noneMatch(key::equalsIgnoreCase)) {
      throw line.error(
          "this is left for the experiment's scripts to fill in; give a number, or --set %s=NUMBER"
              .formatted(key));
    }
  }

  private ModelParameters point() {
    if (point == null) {
      point = ModelParameters.of(values.isEmpty() ? carded : carded.withParameters(values));
    }
    return point;
  }

  @Override
  public double mass(int id) {
    return point().mass(id);
  }

  @Override
  public boolean isMassOverridden(int id) {
    String parameter = "model.parameters." + carded.particle(id).orElseThrow().massName();
    return overridden.contains("model.mass." + particles().name(Math.abs(id)))
        || overridden.stream().anyMatch(parameter::equalsIgnoreCase);
  }

  @Override
  public boolean isNewAndInvisible(int id) {
    return !Particles.STANDARD.has(id) && point().isInvisible(id);
  }

  @Override
  public double alphaS() {
    return point().ufo().orElseThrow().alphaS().orElse(USUAL_ALPHA_S);
  }

  @Override
  public void writeTo(CardText card, boolean hasPdf) {
    if (hasPdf && values.remove("aS") != null) {
      remarks.add("Not used, as in MadGraph, since the PDF set has its own", "aS");
    }
    card.putText("model.ufo", carded.location().toAbsolutePath().toString());
    card.putText("model.restriction", carded.restriction().orElse("none"));
    parameterCard.ifPresent(file -> card.putText("model.param_card", file.toString()));
    values.forEach((name, value) -> card.put("model.parameters." + name, text(value)));
    computed.forEach(name -> card.put("model.parameters." + name, "auto"));
  }
}
