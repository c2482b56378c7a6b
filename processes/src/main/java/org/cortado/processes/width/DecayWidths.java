package org.cortado.processes.width;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.Pole;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.DecaySubprocesses;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.width.DecayTable.PartialWidth;
import org.cortado.processes.width.DecayVertices.DecayVertex;

/**
 * The decays of a model's particles at tree level: all into two particles, and those into three if
 * they matter. α_s is taken at the parent's mass. Only lighter particles have widths in
 * propagators, so a model's widths can be settled from the lightest particle up.
 */
public final class DecayWidths {
  /** Three-body decays are left out if they add less than this share, as in MadGraph. */
  private static final double NEGLIGIBLE = 0.0025;

  /** Modes are computed until the estimates of the others add less than this share. */
  private static final double NEGLIGIBLE_ESTIMATE = 0.01;

  /** A two-body width below this share of its natural size is the rounding of a zero. */
  private static final double ROUNDING = 1e-26;

  private final UfoModel model;
  private final ModelParameters parameters;
  private final DecayVertices vertices;
  private final DecaySubprocesses pairs;
  private final DecaySubprocesses triples;

  /** Vector kernels are slow until they are compiled, which so few points would not repay. */
  private final PlanCache plans = new PlanCache(Kernels.shared(Lanes.SCALAR));

  /** Prepares what all particles of a model share. One thread may use it. */
  public DecayWidths(UfoModel model) {
    this.model = model;
    parameters = ModelParameters.of(model);
    vertices = new DecayVertices(model);
    pairs = new DecaySubprocesses(parameters, 2);
    triples = new DecaySubprocesses(parameters, 3);
  }

  /**
   * The decays of the particle with this PDG number.
   *
   * @throws ProcessException if they need a refused part of the model, or four products
   */
  public DecayTable of(int pdg) {
    return of(pdg, Map.of());
  }

  /**
   * The same, where propagators have these widths, by positive PDG number, in place of the model's.
   */
  public DecayTable of(int pdg, Map<Integer, Double> changed) {
    UfoParticle parent = vertices.particle(pdg);
    requireUsable(parent);
    Map<Integer, Double> widths = new HashMap<>(parameters.widths());
    widths.putAll(changed);
    widths.keySet().removeIf(id -> parameters.mass(id) >= parent.mass());
    Map<List<Integer>, Double> twoBody = twoBody(parent);
    List<PartialWidth> modes = new ArrayList<>();
    twoBody.forEach((products, width) -> modes.add(new PartialWidth(products, width)));
    double total = new DecayTable(modes).width();
    List<PartialWidth> threeBody = threeBody(parent, twoBody, total, widths);
    if (new DecayTable(threeBody).width() > NEGLIGIBLE * total) {
      modes.addAll(threeBody);
    }
    if (modes.isEmpty() && vertices.threshold(parent.pdg(), 4) < parent.mass()) {
      throw new ProcessException(
          "%s has no decay into two or three particles, but may have one into four, which Cortado cannot integrate."
              .formatted(parent.name()));
    }
    return new DecayTable(modes);
  }

  private Map<List<Integer>, Double> twoBody(UfoParticle parent) {
    Map<List<Integer>, Double> strengths = new LinkedHashMap<>();
    for (DecayVertex vertex : vertices.of(parent.pdg(), 2)) {
      if (vertices.mass(vertex.products()) < parent.mass()) {
        strengths.merge(vertex.products(), vertices.strength(vertex, parent.mass()), Double::sum);
      }
    }
    Map<List<Integer>, Double> widths = new LinkedHashMap<>();
    strengths.forEach(
        (products, strength) -> {
          double width = width(pairs, parent, products, Set.of());
          if (width > ROUNDING * strength * parent.mass()) {
            widths.put(products, width);
          }
        });
    return widths;
  }

  private List<PartialWidth> threeBody(
      UfoParticle parent,
      Map<List<Integer>, Double> twoBody,
      double twoBodyWidth,
      Map<Integer, Double> lighter) {
    List<ThreeBodyMode> modes =
        new ArrayList<>(ThreeBodyMode.all(vertices, parent, twoBody, lighter));
    modes.sort(Comparator.comparingDouble(mode -> -mode.estimate()));
    double[] remaining = new double[modes.size() + 1];
    for (int i = modes.size() - 1; i >= 0; i--) {
      remaining[i] = remaining[i + 1] + modes.get(i).estimate();
    }
    DecaySubprocesses decays = triples.withWidths(lighter);
    List<PartialWidth> widths = new ArrayList<>();
    double total = twoBodyWidth;
    for (int i = 0; i < modes.size(); i++) {
      // Modes of equal estimates, such as conjugate ones, stay together.
      boolean tied = i > 0 && modes.get(i).estimate() > 0.999 * modes.get(i - 1).estimate();
      if (!tied && remaining[i] <= NEGLIGIBLE_ESTIMATE * total) {
        break;
      }
      double width = width(decays, parent, modes.get(i).products(), modes.get(i).cascades());
      if (width > ROUNDING * modes.get(i).estimate()) {
        widths.add(new PartialWidth(modes.get(i).products(), width));
        total += width;
      }
    }
    return widths;
  }

  private double width(
      DecaySubprocesses decays, UfoParticle parent, List<Integer> products, Set<Pole> without) {
    products.forEach(id -> requireUsable(vertices.particle(id)));
    double width = decays.of(parent.pdg(), products, without).map(this::integral).orElse(0.0);
    if (!Double.isFinite(width)) {
      throw new ProcessException(
          "The width of %s > %s is not a finite number."
              .formatted(
                  parent.name(),
                  products.stream()
                      .map(id -> vertices.particle(id).name())
                      .collect(Collectors.joining(" "))));
    }
    return width;
  }

  private double integral(Subprocess decay) {
    for (Current line : decay.graph().propagators()) {
      if (!line.field().isAuxiliary()) {
        requireUsable(vertices.particle(line.field().id()));
      }
    }
    double alphaS = TwoLoopCoupling.at(decay.mass(0), model.alphaS().orElse(0));
    return new DecaySpace(decay, alphaS, plans).width();
  }

  private static void requireUsable(UfoParticle particle) {
    if (particle.refusal().isPresent()) {
      throw particle.refusal().get().exception();
    }
  }
}
