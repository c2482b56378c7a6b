package org.cortado.validation.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.validation.sweep.Beams.BeamKind;

/**
 * A process before its decays. It grows from the beams' remnants by pieces that conserve every
 * charge and have something to couple to, so it has diagrams. The generator is never asked.
 *
 * @param flavours how many quarks are massless, and in p and j
 */
record DrawnProduction(Beams beams, int flavours, List<String> outgoing) {
  private static final Set<String> JETS = Set.of("j", "u", "d", "s", "d~", "s~");
  private static final Set<String> HEAVY_QUARKS = Set.of("c", "c~", "b", "b~", "t", "t~");
  private static final Set<String> LEPTONS = Set.of("e+", "e-", "mu+", "mu-", "l+", "l-");

  DrawnProduction {
    outgoing = List.copyOf(outgoing);
  }

  /** Adds pieces until there are {@code size} outgoing particles. */
  static DrawnProduction draw(Dice dice, Beams beams, int flavours, int size, boolean withJets) {
    DrawnProduction process = new DrawnProduction(beams, flavours, beams.remnants());
    boolean mayChangeCharge = beams.hasProton() && !beams.remnants().contains("ve");
    // Sums over the flavours of many jets cost more than they would find.
    int mostJets = !withJets ? 0 : size < 5 ? 4 : 3;
    // Most samples in use are of one thing with jets.
    boolean thenJets = withJets && size < 5 && dice.withProbability(0.4);
    while (process.outgoing.size() < size) {
      if (thenJets && !process.outgoing.isEmpty() && process.colouredLegs() > 0) {
        process = process.with("j");
        continue;
      }
      boolean charged = mayChangeCharge && dice.withProbability(0.25);
      List<String> pieces = charged ? process.chargedPieces() : process.neutralPieces();
      DrawnProduction grown = process.with(dice.oneOf(pieces));
      if (grown.outgoing.size() <= size && grown.jets() <= mostJets) {
        process = grown;
        mayChangeCharge &= !charged;
      }
    }
    return process;
  }

  DrawnProduction with(String piece) {
    return new DrawnProduction(
        beams, flavours, Stream.concat(outgoing.stream(), Stream.of(piece.split(" "))).toList());
  }

  private List<String> neutralPieces() {
    List<String> pieces = new ArrayList<>(List.of("t t~", "t t~", "t t~", "j j", "j j"));
    if (flavours < 5) {
      pieces.addAll(List.of("b b~", flavours < 4 ? "c c~" : "b b~"));
    }
    // Gluons and photons first need something that they couple to.
    if (outgoing.isEmpty() && beams.incoming().equals("g g")) {
      return pieces;
    }
    pieces.addAll(List.of("w+ w-", "e+ e-", "mu+ mu-", "ta+ ta-", "l+ l-"));
    if (outgoing.isEmpty() && beams.kind() == BeamKind.PHOTONS) {
      return pieces;
    }
    pieces.addAll(List.of("a", "z", "z", "ve ve~", "w+ mu- vm~"));
    if (colouredLegs() > 0) {
      pieces.addAll(List.of("j", "j", "j"));
    }
    if (hasAny("z", "w+", "w-", "t")) {
      pieces.addAll(List.of("h", "h", "h"));
    }
    if (outgoing.isEmpty()) {
      pieces.add("z h");
    }
    if (outgoing.isEmpty() && beams.kind() == BeamKind.HADRONS) {
      pieces.add("h j j");
    } else if (outgoing.isEmpty() && beams.kind() == BeamKind.LEPTONS) {
      pieces.add(beams.incoming().startsWith("e") ? "h ve ve~" : "h vm vm~");
    }
    return pieces;
  }

  /** The pieces that turn a quark of the proton into its partner. */
  private List<String> chargedPieces() {
    List<String> pieces =
        new ArrayList<>(List.of("w+", "w-", "e+ ve", "mu- vm~", "l+ vl", "ta- vt~"));
    if (flavours < 5) {
      pieces.add("t b~");
    } else if (beams.kind() == BeamKind.HADRONS) {
      pieces.add("t j");
    }
    if (beams.kind() == BeamKind.HADRONS) {
      pieces.add("w+ w+ j j");
    }
    return pieces;
  }

  int count(String particle) {
    return Collections.frequency(outgoing, particle);
  }

  boolean hasAny(String... particles) {
    return Stream.of(particles).anyMatch(outgoing::contains);
  }

  int jets() {
    return (int) outgoing.stream().filter(JETS::contains).count();
  }

  /** Electrons and muons. */
  int leptons() {
    return (int) outgoing.stream().filter(LEPTONS::contains).count();
  }

  int colouredLegs() {
    return beams.colouredBeams()
        + jets()
        + (int) outgoing.stream().filter(HEAVY_QUARKS::contains).count();
  }

  /** Whether a lepton of the beams may go on, after it has exchanged a photon. */
  boolean scattersBeamLepton() {
    return beams.particles().stream()
        .filter(LEPTONS::contains)
        .anyMatch(lepton -> hasAny(lepton, "l" + lepton.charAt(lepton.length() - 1)));
  }

  /** The power of e with one colourless exchange between quark lines, if there can be two. */
  int electroweakOrder() {
    int strong = Math.max(0, colouredLegs() - 2);
    return outgoing.size() - (strong >= 2 ? strong - 2 : strong);
  }

  /** The cuts know jets and leptons by these names. */
  static String groupOf(String particle) {
    return JETS.contains(particle) ? "j" : LEPTONS.contains(particle) ? "l" : particle;
  }

  String text() {
    return beams.incoming() + " > " + String.join(" ", outgoing);
  }
}
