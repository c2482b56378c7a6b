package org.cortado.generator.card;

import java.util.List;
import java.util.Set;
import org.cortado.processes.model.Pdg;

/**
 * Which partonic channels a run keeps. An empty set keeps all.
 *
 * @param quarks numbers of outgoing quarks and antiquarks, tops and decay products included
 */
public record SubprocessSelection(Set<Initial> initial, Set<Integer> quarks) {
  /** A pair of incoming partons, in either order; Q is any quark or antiquark. */
  public enum Initial {
    GG,
    GQ,
    QQ
  }

  public SubprocessSelection {
    initial = Set.copyOf(initial);
    quarks = Set.copyOf(quarks);
  }

  /** Whether the channel with these PDG numbers, the two incoming ones first, is kept. */
  public boolean keeps(List<Integer> ids) {
    List<Integer> incoming = ids.subList(0, 2);
    long gluons = incoming.stream().filter(id -> id == Pdg.GLUON).count();
    Initial pair = gluons == 2 ? Initial.GG : gluons == 1 ? Initial.GQ : Initial.QQ;
    boolean partons = incoming.stream().allMatch(Pdg::isParton);
    int outgoingQuarks = (int) ids.stream().skip(2).filter(Pdg::isQuark).count();
    return (initial.isEmpty() || (partons && initial.contains(pair)))
        && (quarks.isEmpty() || quarks.contains(outgoingQuarks));
  }
}
