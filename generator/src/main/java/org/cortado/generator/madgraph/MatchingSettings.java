package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.util.List;

/** MLM matching in MadGraph's run card, and what its cut does to the other cuts. */
record MatchingSettings(
    RunSettings run, ProcessDefaults defaults, CutDefaults cuts, Remarks remarks) {
  private static final double USUAL_CUT = 30;

  /**
   * This comes before the cuts are written, since it changes some of them. It takes whether the
   * user sets the scale anyway.
   */
  void writeTo(CardText card, boolean scaleIsGiven) {
    double mode = run.number("ickkw", defaults.matches() ? 1 : 0);
    double scale = run.number("xqcut", defaults.matches() ? USUAL_CUT : 0);
    if (mode != 0 && mode != 1) {
      throw run.error("ickkw", "only 0 and 1 can be imported; for CKKW-L use 'merging'");
    }
    if (scale <= 0) {
      if (mode == 1) {
        throw run.error("ickkw", "MLM matching needs its cut; set xqcut above 0, or ickkw to 0");
      }
      return;
    }
    card.put("merging.scheme", mode == 1 ? "mlm" : "mlm-cut");
    card.put("merging.scale", text(scale));
    card.put("merging.jet_cuts", String.valueOf(replaceJetCuts(scale)));
    if (scaleIsGiven && (cuts.least(run, "ptj") == scale || cuts.least(run, "mmjj") == scale)) {
      throw run.error(
          "xqcut",
          "the jets' cuts have this value too, and would not follow merging.scale; change xqcut instead");
    }
    if (mode == 1) {
      writeWeights(card);
    }
  }

  /** Returns whether every jet that comes from no decay is cut at the scale. */
  private boolean replaceJetCuts(double scale) {
    boolean automatic = run.flag("auto_ptj_mjj", true);
    boolean both = automatic && cuts.least(run, "ptj") >= 0 && cuts.least(run, "mmjj") >= 0;
    for (String name : List.of("ptj", "mmjj")) {
      double least = cuts.least(run, name);
      if (automatic && least >= 0) {
        // The key merging.jet_cuts spares the jets of decays.
        cuts.replace(name, both && !run.flag("cut_decays", false) ? 0 : scale);
        if (run.has(name) && least > scale) {
          remarks.add("Lowered to xqcut, as in MadGraph, since auto_ptj_mjj is on", name);
        }
      } else if (least > scale) {
        drop(name);
      }
    }
    drop("drjj");
    drop("drjl");
    return both;
  }

  private void drop(String name) {
    if (cuts.least(run, name) > 0 && run.has(name)) {
      remarks.add("Set to 0, as in MadGraph, since xqcut is above 0", name);
    }
    cuts.replace(name, 0);
  }

  private void writeWeights(CardText card) {
    double factor = run.number("alpsfact", 1);
    if (factor != 1 && run.flag("use_syst", defaults.variations())) {
      remarks.add("Set to 1, as in MadGraph, since use_syst is on", "alpsfact");
    } else {
      card.put("merging.alpha_s_factor", text(factor));
    }
    boolean densities = run.flag("pdfwgt", true);
    if (densities && run.flag("fixed_fac_scale1", run.flag("fixed_fac_scale", false))) {
      throw run.error(
          run.has("fixed_fac_scale1") ? "fixed_fac_scale1" : "fixed_fac_scale",
          "with a fixed factorisation scale, MadGraph's pdfwgt counts the PDFs' evolution twice; set one of the two to False");
    }
    card.put("merging.pdf_weights", String.valueOf(densities));
    card.put("merging.weighted_flavours", text(Math.min(5, run.number("asrwgtflavor", 5))));
  }
}
