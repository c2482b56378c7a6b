package org.cortado.generator.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.pdf.Pdf;
import org.cortado.processes.kinematics.Momenta;

/**
 * Measures the share of a cross section for which the PDF set is extrapolated. It first looks for
 * such points without their amplitudes, which is all that most runs pay.
 */
final class PdfRangeProbe {
  /** A smaller share is below the precision of most runs. */
  private static final double TOLERATED_SHARE = 1e-3;

  private static final int SURVEY_DRAWS = 10_000;
  private static final int MOST_WEIGHED_DRAWS = 50_000;
  private static final int FEWEST_WEIGHED_DRAWS = 1000;

  /** The work, as channels count it, beyond which fewer draws are weighed. */
  private static final double BUDGET = 3e9;

  /** A scale that is set to the edge of the range is inside, however it is rounded. */
  private static final double ROUNDING = 1e-9;

  /** The ways in which a point can be outside the range. */
  private enum RangeEdge {
    LOW_SCALE(
        "a scale is below %.4g GeV",
        "Raise 'scale', as in 'max(ht / 2, %.4g)', or tighten the cuts"),
    HIGH_SCALE(
        "a scale is above %.4g GeV",
        "Lower 'scale', as in 'min(ht / 2, %.4g)', or choose a 'pdf' with a wider range"),
    LOW_X("x is below %.4g", "Tighten the cuts, or choose a 'pdf' that reaches below %.4g"),
    HIGH_X("x is above %.4g", "Choose a 'pdf' that reaches above %.4g");

    private final String trouble;
    private final String mend;

    RangeEdge(String trouble, String mend) {
      this.trouble = trouble;
      this.mend = mend;
    }

    double of(Pdf.Range range) {
      return switch (this) {
        case LOW_SCALE -> range.qMin();
        case HIGH_SCALE -> range.qMax();
        case LOW_X -> range.xMin();
        case HIGH_X -> range.xMax();
      };
    }
  }

  /** A channel, with the number of its group and the factor that brings full colour. */
  private record ProbedChannel(Channel channel, int group, double colour) {}

  private final List<ChannelGroup> groups;
  private final ThreadWorkspace workspace;
  private final Pdf pdf;
  private final List<ProbedChannel> channels = new ArrayList<>();

  /** It takes no seed from the card, so all runs from one grid raise the same doubts. */
  private final UniformRandomProvider random = RandomStreams.Fixed.PDF_RANGE_POINTS.open();

  /** The cross section beyond each edge, by group. */
  private final Map<RangeEdge, double[]> outside = new EnumMap<>(RangeEdge.class);

  private PdfRangeProbe(List<ChannelGroup> groups, ThreadWorkspace workspace) {
    this.groups = groups;
    this.workspace = workspace;
    pdf = groups.get(0).integrand().couplings().pdf();
    for (int g = 0; g < groups.size(); g++) {
      for (Channel channel : groups.get(g).channels()) {
        channels.add(new ProbedChannel(channel, g, groups.get(g).secondStage().typicalFactor()));
      }
    }
  }

  /** One doubt for each edge of the range that too much of the cross section lies beyond. */
  static List<String> doubts(List<ChannelGroup> groups, ThreadWorkspace workspace) {
    if (groups.stream()
        .map(ChannelGroup::integrand)
        .noneMatch(integrand -> usesDensities(integrand) || usesRunningCoupling(integrand))) {
      return List.of();
    }
    PdfRangeProbe probe = new PdfRangeProbe(groups, workspace);
    return probe.channels.stream().anyMatch(probe::leavesRange) ? probe.measure() : List.of();
  }

  private static boolean usesDensities(GroupIntegrand integrand) {
    return !integrand.region().collider().hasFixedEnergy();
  }

  private static boolean usesRunningCoupling(GroupIntegrand integrand) {
    return integrand.couplings().fixedAlphaS().isEmpty()
        && integrand.amplitudes().alphaSPower().orElse(1) > 0;
  }

  private boolean leavesRange(ProbedChannel probed) {
    GroupIntegrand integrand = probed.channel().integrand();
    TrialBatch trials = workspace.trials(integrand);
    PhaseSpaceMap.Sampler sampler = workspace.sampler(probed.channel());
    for (int left = 1 + SURVEY_DRAWS / channels.size(); left > 0; left -= TrialBatch.CAPACITY) {
      trials.clear();
      trials.add(probed.channel(), sampler, Math.min(left, TrialBatch.CAPACITY), random);
      integrand.prepare(trials.points().momenta(), workspace);
      for (int i = 0; i < trials.size(); i++) {
        if (!edgesPassed(integrand, trials.points().momenta(), i).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private List<String> measure() {
    double cost =
        channels.stream().mapToLong(probed -> probed.channel().cost()).average().orElseThrow();
    double draws = Math.max(FEWEST_WEIGHED_DRAWS, Math.min(MOST_WEIGHED_DRAWS, BUDGET / cost));
    // A first pass finds the channels that matter, and they get most draws of the second.
    int even = 1 + (int) (draws / 4 / channels.size());
    double[] sizes = channels.stream().mapToDouble(probed -> integrate(probed, even)).toArray();
    double firstTotal = Arrays.stream(sizes).sum();
    outside.clear();
    double total = 0;
    for (int t = 0; t < sizes.length && firstTotal > 0; t++) {
      total += integrate(channels.get(t), even + (int) (draws / 2 * sizes[t] / firstTotal));
    }
    List<String> doubts = new ArrayList<>();
    for (RangeEdge edge : RangeEdge.values()) {
      double share = Arrays.stream(row(edge)).sum() / total;
      if (share > TOLERATED_SHARE) {
        doubts.add(doubt(edge, share));
      }
    }
    return doubts;
  }

  /** A channel's cross section without any bias; the parts of it that are outside are noted. */
  private double integrate(ProbedChannel probed, int draws) {
    GroupIntegrand integrand = probed.channel().integrand();
    TrialBatch trials = workspace.trials(integrand);
    PhaseSpaceMap.Sampler sampler = workspace.sampler(probed.channel());
    double sum = 0;
    for (int left = draws; left > 0; ) {
      left -= trials.draw(probed.channel(), sampler, left, random);
      for (int i = 0; i < trials.size(); i++) {
        double weight = probed.colour() * Math.abs(trials.weight(i) * trials.netShare(i)) / draws;
        sum += weight;
        for (RangeEdge edge : edgesPassed(integrand, trials.points().momenta(), i)) {
          row(edge)[probed.group()] += weight;
        }
      }
    }
    return sum;
  }

  /** The edges that a point is beyond, once its scales are in the worker's rows. */
  private Set<RangeEdge> edgesPassed(GroupIntegrand integrand, Momenta momenta, int point) {
    Collider collider = integrand.region().collider();
    Set<RangeEdge> passed = EnumSet.noneOf(RangeEdge.class);
    if (usesRunningCoupling(integrand)) {
      compare(
          workspace.renormalisationScales()[point],
          RangeEdge.LOW_SCALE,
          RangeEdge.HIGH_SCALE,
          passed);
    }
    for (int beam = 0; beam < 2; beam++) {
      if (collider.resolved(beam)) {
        double x = momenta.energy(beam)[point] / collider.energy(beam);
        compare(
            workspace.factorisationScales()[beam][point],
            RangeEdge.LOW_SCALE,
            RangeEdge.HIGH_SCALE,
            passed);
        compare(x, RangeEdge.LOW_X, RangeEdge.HIGH_X, passed);
      }
    }
    return passed;
  }

  private void compare(double value, RangeEdge low, RangeEdge high, Set<RangeEdge> passed) {
    if (value < low.of(pdf.range()) * (1 - ROUNDING)) {
      passed.add(low);
    } else if (value > high.of(pdf.range()) * (1 + ROUNDING)) {
      passed.add(high);
    }
  }

  private double[] row(RangeEdge edge) {
    return outside.computeIfAbsent(edge, key -> new double[groups.size()]);
  }

  private String doubt(RangeEdge edge, double share) {
    double[] row = row(edge);
    int worst =
        IntStream.range(0, row.length).reduce((a, b) -> row[b] > row[a] ? b : a).orElseThrow();
    double limit = edge.of(pdf.range());
    return String.format(
        Locale.ROOT,
        "For about %s%% of the cross section, most of all in %s, %s. The PDF set %s ends there, so its values are extrapolated. %s.",
        String.format(Locale.ROOT, share < 0.1 ? "%.1f" : "%.0f", 100 * share),
        groups.get(worst).integrand().subprocess(),
        String.format(Locale.ROOT, edge.trouble, limit),
        pdf.name(),
        String.format(Locale.ROOT, edge.mend, limit));
  }
}
