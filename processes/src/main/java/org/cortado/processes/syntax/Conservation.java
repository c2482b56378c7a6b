package org.cortado.processes.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Pdg;

/** The additive quantum numbers that every vertex of the Standard Model keeps. */
enum Conservation {
  CHARGE("charge", "check the signs of the particles"),
  QUARKS("quark number", "check for a missing quark or ~"),
  ELECTRONS("electron number", "e- goes with e+ or ve~, and e+ with ve"),
  MUONS("muon number", "mu- goes with mu+ or vm~, and mu+ with vm"),
  TAUS("tau number", "ta- goes with ta+ or vt~, and ta+ with vt");

  private final String quantity;
  private final String remedy;

  Conservation(String quantity, String remedy) {
    this.quantity = quantity;
    this.remedy = remedy;
  }

  /** Refuses a reaction, or a decay below it, in which no choice from the groups keeps a number. */
  static void require(List<ParticleSlot> before, List<ParticleSlot> after) {
    for (Conservation law : values()) {
      Set<Integer> shared = sums(before, law::of);
      shared.retainAll(sums(after, law::of));
      if (shared.isEmpty()) {
        throw new ProcessException(
            "%s is not conserved in %s > %s; %s"
                .formatted(
                    law.quantity,
                    WrittenProcess.spell(before),
                    WrittenProcess.spell(after),
                    law.remedy));
      }
    }
    for (ParticleSlot slot : after) {
      if (!slot.products().isEmpty()) {
        for (int id : slot.ids()) {
          require(List.of(new ParticleSlot(Pdg.name(id), List.of(id))), slot.products());
        }
      }
    }
  }

  private int of(int id) {
    return switch (this) {
      case CHARGE -> Pdg.charge3(id);
      case QUARKS -> Pdg.isQuark(id) ? Integer.signum(id) : 0;
      case ELECTRONS -> family(id, 11);
      case MUONS -> family(id, 13);
      case TAUS -> family(id, 15);
    };
  }

  private static int family(int id, int lepton) {
    return Math.abs(id) == lepton || Math.abs(id) == lepton + 1 ? Integer.signum(id) : 0;
  }

  private static Set<Integer> sums(List<ParticleSlot> slots, IntUnaryOperator number) {
    Set<Integer> sums = new HashSet<>(Set.of(0));
    for (ParticleSlot slot : slots) {
      Set<Integer> next = new HashSet<>();
      for (int sum : sums) {
        slot.ids().forEach(id -> next.add(sum + number.applyAsInt(id)));
      }
      sums = next;
    }
    return sums;
  }
}
