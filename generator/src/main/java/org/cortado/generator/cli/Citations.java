package org.cortado.generator.cli;

import static org.cortado.generator.cli.Formats.row;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.Version;
import org.cortado.generator.card.RunCard;

/** The last lines of a run: what a paper that uses it should cite. */
final class Citations {
  private Citations() {}

  static String of(RunCard card) {
    List<String> rows = new ArrayList<>();
    rows.add(row("Please cite", "Cortado " + Version.current() + " (see CITATION.cff)"));
    rows.add(
        row("  the method", "T. Gleisberg and S. Hoeche, JHEP 12 (2008) 039, arXiv:0808.3674"));
    card.pdf()
        .map(
            name ->
                name.equalsIgnoreCase("cteq6l1")
                    ? "CTEQ6L1: J. Pumplin et al., arXiv:hep-ph/0201195"
                    : "the authors of the set " + name)
        .ifPresent(text -> rows.add(row("  the PDF", text)));
    return String.join("\n", rows) + "\n";
  }
}
