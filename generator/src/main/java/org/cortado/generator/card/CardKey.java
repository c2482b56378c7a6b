package org.cortado.generator.card;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Every key of the run card, with its default, range and description. The reader, the manual and
 * {@code cortado init} all take them from here.
 */
enum CardKey {
  PRESET("preset", "default", "default, mc4lhc", "A named set-up, which the other keys change."),
  PROCESS("process", "", "a process, or a list of them", "What scatters. The only required key."),
  PROCESS_IDS(
      "process_ids",
      "auto",
      "auto, or a whole number for each process",
      "The processes' ids in the event file; auto takes their tags, such as @2, and without tags gives all one id."),
  PARTICLES(
      "particles",
      "{}",
      "name: [particles]",
      "Your own groups for processes and cuts, such as {v: [z, w+, w-]}."),
  INITIAL(
      "subprocesses.initial",
      "[]",
      "a list of gg, gq, qq",
      "Keeps only these initial states; q is any quark or antiquark. Empty keeps all."),
  QUARKS(
      "subprocesses.quarks",
      "[]",
      "a list of numbers from 0 to 12",
      "Keeps only subprocesses with so many outgoing quarks and antiquarks. Empty keeps all."),
  EW_ORDER(
      "ew_order",
      "lowest",
      "lowest, all, 0 to 12",
      "The power of e in the amplitude, with decays, Yukawa and Higgs couplings counted. A process with limits such as QED=2 follows those instead. Not for UFO models."),
  POLARISATION_FRAME(
      "polarisation_frame",
      "collision",
      "collision, laboratory, or a list of particle numbers",
      "The frame of polarisations such as w+{0}. A list puts the sum of those particles at rest."),
  ENERGY(
      "energy",
      "13600",
      "sqrt(s) or [E1, E2], in GeV or with a unit",
      "The collider's energy. Lepton and photon beams have no default."),
  PDF(
      "pdf",
      "cteq6l1",
      "an LHAPDF name, name/member or id, or none",
      "The parton densities; cteq6l1 is built in. With none, partons collide at the full energy."),
  PDF_BACKEND("pdf_backend", "auto", "auto, java, lhapdf", "What reads an LHAPDF set."),
  ALPHA_S(
      "alpha_s",
      "pdf",
      "pdf, or 1e-6 to 1",
      "The strong coupling: running as the PDF's (without one, as cteq6l1's), or fixed."),
  SCALE(
      "scale", "", "an expression, clustering, or the two keys below", "Sets both scales, in GeV."),
  RENORMALISATION(
      "scale.renormalisation", "ht / 2", "an expression, or clustering", "The scale of alpha_s."),
  FACTORISATION(
      "scale.factorisation", "ht / 2", "an expression, or clustering", "The scale of the PDFs."),
  CLUSTERING_DIAGRAMS(
      "clustering_diagrams",
      "squares",
      "squares, denominators, any",
      "How the clustering draws the diagram whose order, resonances and number of jets a history keeps; any draws none."),
  FLAVOURS(
      "flavours",
      "5",
      "0 to 5",
      "How many quarks p and j hold. They are massless unless model.mass gives them a mass; with a UFO model, the massive ones are left out."),
  UFO(
      "model.ufo",
      "none",
      "none, a folder, an archive, or a name on CORTADO_MODEL_PATH",
      "A UFO model, in place of the built-in Standard Model."),
  RESTRICTION(
      "model.restriction",
      "auto",
      "auto, none, or the NAME of a card restrict_NAME.dat",
      "UFO: the restriction; auto takes restrict_default.dat if the model has one."),
  MODEL_HASH(
      "model.hash",
      "none",
      "none, or the hash that a resolved card has",
      "UFO: refuses any model whose files or restriction differ from those that gave this hash."),
  PARAM_CARD(
      "model.param_card", "none", "none, or a file", "UFO: an SLHA card with the parameters."),
  PARAMETERS(
      "model.parameters",
      "{}",
      "name: value",
      "UFO: external parameters by their names in the model, such as {cG: 1.5, WT: 0}. They beat param_card."),
  DECAY_TABLES(
      "model.decay_tables",
      "[]",
      "a list of particles",
      "UFO: their branching ratios are computed for the event file, in place of the card's. Those with auto widths join the list."),
  FERMI_CONSTANT(
      "model.fermi_constant",
      "1.1663788e-5",
      "1e-9 to 1e-3, in 1/GeV^2",
      "Fixes alpha with the W and Z masses (the G_mu scheme)."),
  ALPHA_INVERSE("model.alpha_inverse", "", "1 to 1e6", "1/alpha, in place of fermi_constant."),
  WIDTH_SCHEME(
      "model.width_scheme",
      "complex-mass",
      "complex-mass, fixed",
      "Whether widths enter the couplings too, or the propagators alone. A UFO model's are fixed."),
  MASS(
      "model.mass",
      "{z: 91.188, w: 80.3692, h: 125.2, t: 172.57, b: 4.7, c: 1.5, ta: 1.77693}",
      "0 or more, in GeV, for z w h t b c s u d ta mu e",
      "Masses. Those that you leave out stay as they are. With a UFO model, any particle's, and the defaults are the model's."),
  YUKAWA(
      "model.yukawa",
      "{}",
      "0 or more, in GeV, for t b c s u d ta mu e",
      "The masses that fix the couplings to the Higgs boson, where they are not model.mass."),
  WIDTH(
      "model.width",
      "{z: auto, w: auto, h: auto, t: auto}",
      "auto, or 0 or more, in GeV, for z w h t",
      "Widths; auto is the model's at tree level. An undecayed outgoing particle has none. With a UFO model, any particle's, and the defaults are the model's."),
  CKM(
      "model.ckm",
      "diagonal",
      "diagonal, {cabibbo: sine}, or a 3 by 3 matrix",
      "Quark mixing, with rows u c t and columns d s b. A complex entry is [real, imaginary]."),
  CUTS(
      "cuts",
      "default",
      "default, or a list of conditions",
      "Replaces all the default cuts, which a run prints; [] is no cut at all."),
  INTEGRATOR("integrator", "auto", "auto, csi, rpg, rambo", "How phase space is sampled."),
  CSI_MAP(
      "csi_map",
      "auto",
      "auto, chain, haag, recursive",
      "The map from random numbers to momenta that the csi integrator uses."),
  HELICITIES("helicities", "auto", "auto, sum, sample", "Sums helicities, or draws one a point."),
  COLOURS("colours", "auto", "auto, sum, sample", "Sums colours, or draws them."),
  UNWEIGHTING("unweighting", "on", "on, off, or the keys below", "Off writes weighted events."),
  EPSILON(
      "unweighting.epsilon",
      "0.001",
      "0 to 0.5",
      "The share of the cross section that may lie above the maximum weight."),
  OVERWEIGHTS(
      "unweighting.overweights",
      "keep",
      "keep, cap",
      "Keep leaves such events their larger weight; cap gives equal weights and a small bias."),
  STAGED(
      "unweighting.staged",
      "true",
      "true, false",
      "Rejects on a cheap weight first, which is as exact and faster."),
  VARIATIONS("variations", "", "off, or the keys below", "Further weights in each event."),
  VARY_SCALE("variations.scale", "false", "true, false", "Halves and doubles both scales."),
  VARY_PDF("variations.pdf", "false", "true, false", "A weight for each member of the PDF set."),
  VARY_SETS("variations.sets", "[]", "a list of PDF sets", "A weight for each of these sets."),
  VARY_ALPHA_S(
      "variations.alpha_s",
      "[]",
      "a list of numbers from 0.01 to 0.2",
      "A weight for each of these values of alpha_s at the Z mass."),
  MERGING(
      "merging",
      "off",
      "off, or the keys below",
      "Prepares a process such as p p > e+ e- {0-3}j for merging with a shower."),
  MERGING_SCHEME(
      "merging.scheme",
      "ckkwl",
      "ckkwl, mlm, mlm-cut",
      "CKKW-L merging, MLM matching, or the cut of MLM without its weights and its matching."),
  MERGING_MEASURE(
      "merging.measure", "kt", "kt, ptlund", "CKKW-L: Pythia's measure of jet separation."),
  MERGING_SCALE(
      "merging.scale",
      "",
      "0.001 to 1e6, in GeV",
      "The merging scale, or MLM's xqcut; merging needs it."),
  MERGING_D("merging.d", "1.0", "0.01 to 10", "CKKW-L: the radius of the kt measure."),
  CLUSTERED_ALPHA_S(
      "merging.clustered_alpha_s",
      "false",
      "true, false",
      "CKKW-L: takes each emission's alpha_s at its clustering scale, where Pythia can divide that out again."),
  SHOWER_SCALE(
      "merging.shower_scale",
      "auto",
      "auto, or at least merging.scale, in GeV",
      "MLM: the scale at which Pythia matches jets, its qCut; auto is 1.5 times merging.scale."),
  JET_CUTS(
      "merging.jet_cuts",
      "true",
      "true, false",
      "MLM: every jet's pT and every pair's mass must reach merging.scale too, which is much faster."),
  ALPHA_S_FACTOR(
      "merging.alpha_s_factor",
      "1",
      "0.01 to 100",
      "MLM: multiplies the scale of each emission's alpha_s."),
  PDF_WEIGHTS(
      "merging.pdf_weights",
      "true",
      "true, false",
      "MLM: the PDFs follow the scales of the emissions."),
  WEIGHTED_FLAVOURS(
      "merging.weighted_flavours",
      "5",
      "0 to 5",
      "MLM: so many quarks count as partons in the weights, even if fewer are jets."),
  DECAY_LIMIT(
      "decay_limit",
      "1.5",
      "1.01 to 1e6",
      "A particle whose decay the process writes has at most this many times its mass. Far above it,"
          + " the diagrams that a decay chain leaves out would matter."),
  DECAY_WINDOW(
      "decay_window",
      "off",
      "off, or 0.001 to 1e30",
      "A particle whose decay the process writes lies within so many widths of its mass."),
  DECAYS(
      "decays",
      "chain",
      "chain, madspin",
      "With madspin, cuts and scales see the undecayed production, and its cross section is multiplied by branching ratios."),
  BIAS(
      "bias",
      "none",
      "none, or an expression",
      "Draws more events where it is large, such as pt(j1)^2, with weights to match."),
  EVENTS("events", "10000", "1 to 1e12; 10k and 1M work too", "How many events are written."),
  SEED("seed", "1", "a whole number, 0 or more", "The same card and seed give the same events.");

  /** The dotted name. */
  final String path;

  /** The default in YAML; empty if there is none. */
  final String defaultValue;

  final String range;
  final String description;

  CardKey(String path, String defaultValue, String range, String description) {
    this.path = path;
    this.defaultValue = defaultValue;
    this.range = range;
    this.description = description;
  }

  static Optional<CardKey> at(String path) {
    return Arrays.stream(values()).filter(key -> key.path.equals(path)).findFirst();
  }

  /** The keys below a section such as {@code model}; none if the path is not a section's. */
  static List<CardKey> below(String path) {
    return Arrays.stream(values()).filter(key -> key.path.startsWith(path + ".")).toList();
  }

  /** Whether the key holds a table by particle name, whose entries are set one by one. */
  boolean isByName() {
    return this == PARTICLES
        || this == MASS
        || this == YUKAWA
        || this == WIDTH
        || this == PARAMETERS;
  }

  /** The section that holds the key; empty at the top level. */
  String section() {
    return path.substring(0, Math.max(0, path.indexOf('.')));
  }

  /** The name within its section. */
  String leaf() {
    return path.substring(path.indexOf('.') + 1);
  }
}
