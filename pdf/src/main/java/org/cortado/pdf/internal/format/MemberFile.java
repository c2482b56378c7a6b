package org.cortado.pdf.internal.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.cortado.pdf.internal.grid.Extrapolation;
import org.cortado.pdf.internal.grid.GridPdf;
import org.cortado.pdf.internal.grid.GridRules;
import org.cortado.pdf.internal.grid.Interpolation;
import org.cortado.pdf.internal.grid.MemberLabel;
import org.cortado.pdf.internal.grid.PdfGrid;

/**
 * One member's .dat file, read and checked.
 *
 * @param plain false if the file has an irregularity, such as a blank line, that could make LHAPDF
 *     abort
 */
public record MemberFile(Path path, Metadata keys, PdfGrid grid, GridPdf pdf, boolean plain) {
  private static final Pattern PLAIN_HEADER_LINE =
      Pattern.compile("\\w{1,100}: +[\\w'\"\\[+.-][\\w'\"\\] +.,()=/-]*");

  private static final int MAX_MEGABYTES = 200;
  private static final double[] FLOORS = {Double.NEGATIVE_INFINITY, 0, 1e-10};

  static MemberFile read(Path path, Metadata setKeys, MemberLabel label) {
    GridLines lines = new GridLines(SetFiles.bytes(path, MAX_MEGABYTES), path);
    do {
      if (!lines.advance()) {
        throw lines.fault("the file is cut off before the '---' that ends its header");
      }
    } while (!lines.isSeparator());
    String headerText = lines.textBefore();
    Map<String, String> header = Yaml.parse(headerText, path);
    Metadata keys = setKeys.with(header, path);
    if (!keys.text("Format").equals("lhagrid1")) {
      throw keys.wrong("Format", "lhagrid1");
    }

    GridReader reader = new GridReader(lines);
    PdfGrid grid = reader.read();
    compare(keys, grid, lines);
    GridRules rules =
        new GridRules(
            keys.choice("Interpolator", Interpolation.class),
            keys.choice("Extrapolator", Extrapolation.class),
            FLOORS[keys.integer("ForcePositive", 0, 2)]);
    boolean plain =
        header.containsKey("Format")
            && header.values().stream().noneMatch(value -> value.startsWith("["))
            && !header.containsKey("Flavors")
            && !header.containsKey("Verbosity")
            && headerText.lines().allMatch(PLAIN_HEADER_LINE.asMatchPredicate())
            && !lines.sawUntidyLine()
            && !reader.gluonIsZero()
            && !reader.adjustedBorder();
    GridPdf pdf = new GridPdf(label, grid, rules, new CouplingKeys(keys).coupling());
    return new MemberFile(path, keys, grid, pdf, plain);
  }

  private static void compare(Metadata keys, PdfGrid grid, GridLines lines) {
    List<Integer> listed =
        keys.has("Flavors") ? GridReader.flavours(keys.numbers("Flavors")) : grid.flavours();
    if (!Set.copyOf(listed).equals(Set.copyOf(grid.flavours()))) {
      throw keys.wrong("Flavors", "those of the grid, " + grid.flavours());
    }
    // A file that lost whole subgrids looks complete; only the metadata can tell.
    double reach = grid.q()[grid.q().length - 1];
    if (keys.has("QMax") && keys.number("QMax") > 10 * reach) {
      throw lines.fault(
          "the grid is cut off at Q = " + reach + " GeV, while QMax is " + keys.text("QMax"));
    }
  }
}
