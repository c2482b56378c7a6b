package org.cortado.generator.event;

import java.util.List;
import java.util.stream.Collectors;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.Finding;
import org.cortado.lhe.LheChecker;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheParticle;
import org.cortado.processes.model.Particles;

/** Stops a run at the first event that {@code cortado check} would fail, before it is written. */
final class EventCheck {
  private final List<LheInit.Beam> beams;

  private final Particles particles;

  EventCheck(RunCard card) {
    particles = card.model().particles();
    beams =
        card.beams().stream()
            .map(beam -> new LheInit.Beam(beam.id(), beam.energy(), 0, 0))
            .toList();
  }

  void require(LheEvent event) {
    LheChecker.check(
        event,
        beams.get(0),
        beams.get(1),
        finding -> {
          if (finding.severity() == Finding.Severity.FAULT) {
            throw new IllegalStateException(
                "the run is stopped, since an event of %s > %s would fail cortado check: %s"
                    .formatted(
                        names(event, LheParticle.INCOMING),
                        names(event, LheParticle.OUTGOING),
                        finding.message()));
          }
        });
  }

  private String names(LheEvent event, int status) {
    return event.particles().stream()
        .filter(row -> row.status() == status)
        .map(row -> particles.name(row.pdg()))
        .collect(Collectors.joining(" "));
  }
}
