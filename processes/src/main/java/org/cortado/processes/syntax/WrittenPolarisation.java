package org.cortado.processes.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Polarisation;

/** Reads a polarisation in braces, as in {@code z{T}} or {@code w+{0,+}}, as MadGraph does. */
final class WrittenPolarisation {
  /** This matches braces that hold no range of jets. */
  static final String BRACES = "\\{(?!\\s*\\d+\\s*-\\s*\\d+\\s*\\})[^{}]*\\}";

  private static final Pattern STATE = Pattern.compile("[-+]?\\d|.");

  private WrittenPolarisation() {}

  /** Polarises the particles of one word: all of a count, or the last of names run together. */
  static List<ParticleSlot> apply(List<ParticleSlot> slots, String braces, Particles particles) {
    ParticleSlot last = slots.get(slots.size() - 1);
    ParticleSlot polarised = polarise(last, braces.replace(" ", ""), particles);
    List<ParticleSlot> result = new ArrayList<>(slots);
    result.set(slots.size() - 1, polarised);
    return slots.stream().allMatch(last::equals)
        ? Collections.nCopies(slots.size(), polarised)
        : result;
  }

  private static ParticleSlot polarise(ParticleSlot slot, String braces, Particles particles) {
    String name = slot.name() + braces.toUpperCase(Locale.ROOT);
    for (int id : slot.ids()) {
      String particle = id == Pdg.HIGGS ? "the Higgs boson" : particles.name(id);
      if (particles.field(id).spin() == Field.Spin.SCALAR) {
        throw new ProcessException(
            "%s has no spin, so '%s' cannot be polarised; remove the braces"
                .formatted(particle, name));
      }
    }
    boolean fermion = slot.ids().stream().anyMatch(particles::isFermion);
    boolean spinTwo = slot.ids().stream().allMatch(id -> isSpinTwo(id, particles));
    int[] helicities =
        STATE
            .matcher(braces.substring(1, braces.length() - 1))
            .results()
            .filter(state -> !state.group().equals(","))
            .flatMapToInt(
                state ->
                    spinTwo
                        ? ofSpinTwo(state.group(), name)
                        : helicities(state.group(), fermion, name))
            .toArray();
    if (helicities.length == 0) {
      throw unknown(name);
    }
    return new ParticleSlot(
        name, slot.ids(), List.of(), slot.orders(), Polarisation.of(helicities));
  }

  private static boolean isSpinTwo(int id, Particles particles) {
    return particles.field(id).spin() == Field.Spin.SPIN_TWO;
  }

  private static IntStream ofSpinTwo(String state, String name) {
    if (!state.matches("[-+]?[012]")) {
      throw new ProcessException(
          "'" + name + "' has spin 2; write its helicities as numbers, as in {0} or {-2,2}");
    }
    return IntStream.of(Integer.parseInt(state));
  }

  private static IntStream helicities(String state, boolean fermion, String name) {
    if (state.matches("[-+]?0|[ta]") && fermion) {
      throw new ProcessException(
          "'" + name + "' names a state of a vector boson; a fermion is {L} or {R}");
    }
    return switch (state) {
      case "l", "-", "-1" -> IntStream.of(-1);
      case "r", "+", "+1", "1" -> IntStream.of(1);
      case "0", "+0", "-0" -> IntStream.of(0);
      case "t" -> IntStream.of(-1, 1);
      case "a" -> IntStream.of(Polarisation.AUXILIARY);
      default -> throw unknown(name);
    };
  }

  private static ProcessException unknown(String name) {
    return new ProcessException(
        "'"
            + name
            + "' is no polarisation; write {0}, {T}, {L}, {R}, {+}, {-} or a list such as {0,+}, and a range of jets as {0-3}j");
  }

  /** Refuses states that no member of a slot has, now that its decay is known. */
  static void requirePossible(ParticleSlot slot, Particles particles) {
    Polarisation asked = slot.polarisation();
    boolean decays = !slot.products().isEmpty();
    if (asked.isLimited() && asked.has(Polarisation.AUXILIARY) && !decays) {
      throw new ProcessException(
          "only a boson that decays has the state A of '" + slot.name() + "'; write its decay");
    }
    boolean spinTwo = slot.ids().stream().anyMatch(id -> isSpinTwo(id, particles));
    if (asked.isLimited() && spinTwo && decays) {
      throw new ProcessException(
          "'"
              + slot.name()
              + "' has spin 2, so it cannot be both polarised and decayed; remove the braces or the decay");
    }
    if (slot.ids().stream().allMatch(id -> particles.states(id, asked, decays).isEmpty())) {
      throw new ProcessException(
          "'"
              + slot.name()
              + "' is massless, and so has the helicities "
              + (spinTwo ? "{2} and {-2}" : "{+} and {-}")
              + " alone");
    }
    slot.products().forEach(product -> requirePossible(product, particles));
  }
}
