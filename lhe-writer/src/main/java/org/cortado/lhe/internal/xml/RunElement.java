package org.cortado.lhe.internal.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.internal.text.Malformed;
import org.cortado.lhe.internal.text.NumberRows;
import org.cortado.lhe.internal.text.TextBuffer;
import org.jspecify.annotations.Nullable;

/** {@code <cortado>}: how to make the file again, and what its cross section consists of. */
@XmlRootElement(name = "cortado")
@XmlType(propOrder = {"warnings", "seeds", "card", "subprocesses", "grids"})
public final class RunElement {
  /** No real grid has a smaller share, and merging divides by the share. */
  private static final double LEAST_SHARE = 1e-30;

  @XmlAttribute String version = "";

  /** The warnings, one a line. */
  @XmlElement private @Nullable String warnings;

  /** The seeds, one a line. */
  @XmlElement private @Nullable String seeds;

  @XmlElement private @Nullable String card;

  /** The subprocesses, one a line: cross section, error, name. */
  @XmlElement private @Nullable String subprocesses;

  /** Each grid has a line of cross section, error, share and id, and then its subprocesses. */
  @XmlElement(name = "grid")
  private List<String> grids = new ArrayList<>();

  static RunElement of(LheHeader header) {
    RunElement run = new RunElement();
    run.version = XmlText.inline(header.version());
    run.card = XmlText.block(header.card());
    if (!header.warnings().isEmpty()) {
      run.warnings =
          XmlText.block(
              header.warnings().stream()
                  .map(text -> text.replaceAll("\\R", " "))
                  .collect(Collectors.joining("\n")));
    }
    if (!header.seeds().isEmpty()) {
      run.seeds =
          XmlText.block(
              header.seeds().stream().map(String::valueOf).collect(Collectors.joining("\n")));
    }
    if (!header.subprocesses().isEmpty()) {
      run.subprocesses =
          XmlText.block(
              header.subprocesses().stream()
                  .map(RunElement::row)
                  .collect(Collectors.joining("\n")));
    }
    run.grids = header.grids().stream().map(RunElement::block).toList();
    return run;
  }

  private static String block(LheHeader.Grid grid) {
    String rest = TextBuffer.format(grid.share()) + " " + grid.id();
    return XmlText.block(
        Stream.concat(
                Stream.of(new LheHeader.Subprocess(rest, grid.crossSection(), grid.error())),
                grid.subprocesses().stream())
            .map(RunElement::row)
            .collect(Collectors.joining("\n")));
  }

  private static String row(LheHeader.Subprocess part) {
    return TextBuffer.format(part.crossSection())
        + " "
        + TextBuffer.format(part.error())
        + " "
        + part.name().replaceAll("\\R", " ");
  }

  public List<String> warnings() {
    return rows(warnings).toList();
  }

  public String card() {
    return XmlText.unblock(card);
  }

  /** Parses the seeds; errors name the given line. */
  public List<Long> seeds(long line) {
    try {
      return rows(seeds).map(row -> Long.valueOf(row.strip())).toList();
    } catch (NumberFormatException e) {
      throw new Malformed(line, "<seeds> must hold one whole number a line");
    }
  }

  /** Parses the table of subprocesses; errors name the given line. */
  public List<LheHeader.Subprocess> subprocesses(long line) {
    return table(subprocesses, line);
  }

  /** Parses the saved integrations; errors name the given line. */
  public List<LheHeader.Grid> grids(long line) {
    return grids.stream().map(block -> grid(table(block, line), line)).toList();
  }

  private static LheHeader.Grid grid(List<LheHeader.Subprocess> table, long line) {
    if (table.isEmpty()) {
      throw new Malformed(line, "<grid> is empty");
    }
    LheHeader.Subprocess total = table.get(0);
    NumberRows fields = new NumberRows(total.name(), line);
    fields.next("a grid's share");
    double share = fields.real("a grid's share");
    if (!(share >= LEAST_SHARE && share <= 1)) {
      throw new Malformed(line, "the share of a <grid> must be above 0, and at most 1");
    }
    return new LheHeader.Grid(
        fields.rest(), share, total.crossSection(), total.error(), table.subList(1, table.size()));
  }

  private static List<LheHeader.Subprocess> table(@Nullable String block, long line) {
    return rows(block)
        .map(
            row -> {
              NumberRows fields = new NumberRows(row, line);
              fields.next("a subprocess");
              double crossSection = fields.real("a subprocess's cross section");
              double error = fields.real("a subprocess's error");
              return new LheHeader.Subprocess(fields.rest(), crossSection, error);
            })
        .toList();
  }

  private static Stream<String> rows(@Nullable String block) {
    return XmlText.unblock(block).lines().filter(row -> !row.isBlank());
  }
}
