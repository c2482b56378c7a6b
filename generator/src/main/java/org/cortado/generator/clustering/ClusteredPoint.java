package org.cortado.generator.clustering;

import java.util.Arrays;
import org.cortado.processes.syntax.ProcessDefinition;

/** The scales of one point's history, in GeV. It is filled again for each point. */
public final class ClusteredPoint {
  /** The flavour of a gluon on a beam's line. */
  public static final int GLUON = Integer.MAX_VALUE;

  private static final int MOST = ProcessDefinition.MAX_LEGS;

  /**
   * A beam's line for as long as it is a light parton: its steps from the outside in, and the
   * parton that enters each.
   */
  public static final class BeamSteps {
    final double[] scales = new double[MOST];
    final double[] fractions = new double[MOST];
    final int[] flavours = new int[MOST];
    int size;

    public int size() {
      return size;
    }

    public double scale(int step) {
      return scales[step];
    }

    /** The factor on the beam's momentum fraction from all steps up to this one. */
    public double fraction(int step) {
      return fractions[step];
    }

    /** {@link #GLUON}; or the leg that has this flavour; or its complement for the antiquark. */
    public int flavour(int step) {
      return flavours[step];
    }
  }

  final BeamSteps[] beams = {new BeamSteps(), new BeamSteps()};
  final double[] factorisation = new double[2];
  final double[] emissions = new double[MOST];
  final double[] jetScales = new double[MOST];
  int emissionCount;
  double renormalisation;
  double softestJet;

  public double renormalisation() {
    return renormalisation;
  }

  public double factorisation(int beam) {
    return factorisation[beam];
  }

  /** How many steps before the core are QCD radiation. */
  public int emissions() {
    return emissionCount;
  }

  public double emission(int number) {
    return emissions[number];
  }

  public BeamSteps beam(int beam) {
    return beams[beam];
  }

  /** The highest scale at which an outgoing leg's line radiates; infinite unless it is a jet. */
  public double jetScale(int leg) {
    return jetScales[leg];
  }

  void clearJets(int legs) {
    Arrays.fill(jetScales, 0, legs, 0);
  }
}
