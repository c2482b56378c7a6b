package org.cortado.lhe;

import java.util.List;

/**
 * The {@code <init>} block: beams and cross sections.
 *
 * @param first the beam along +z
 * @param strategy IDWTUP; 4 says that the mean weight is the cross section, and -4 also allows
 *     negative weights
 */
public record LheInit(Beam first, Beam second, int strategy, List<ProcessInfo> processes) {

  /**
   * A beam.
   *
   * @param pdfGroup PDFGUP; 0 with LHAPDF
   * @param pdfSet PDFSUP; the LHAPDF id of the member, or 0 without a PDF
   */
  public record Beam(int pdg, double energy, int pdfGroup, int pdfSet) {}

  /**
   * A process line. One for the whole file is best, since Herwig adds up their mean weights.
   *
   * @param maxWeight XMAXUP, the largest absolute weight
   * @param id LPRUP, which events name as their process
   */
  public record ProcessInfo(double crossSection, double error, double maxWeight, int id) {}

  public LheInit {
    processes = List.copyOf(processes);
  }

  /** The total cross section, summed over the processes. */
  public double crossSection() {
    return processes.stream().mapToDouble(ProcessInfo::crossSection).sum();
  }

  /** The processes' errors, added in quadrature. */
  public double error() {
    return Math.sqrt(processes.stream().mapToDouble(p -> p.error() * p.error()).sum());
  }
}
