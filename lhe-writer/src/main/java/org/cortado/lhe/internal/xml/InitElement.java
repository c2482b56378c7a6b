package org.cortado.lhe.internal.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElementRef;
import jakarta.xml.bind.annotation.XmlMixed;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.internal.text.NumberRows;
import org.cortado.lhe.internal.text.TextBuffer;

/** {@code <init>}: a row for the beams, a row for each process, and the generator's name. */
@XmlRootElement(name = "init")
public final class InitElement {

  /** {@code <generator>}. */
  @XmlRootElement(name = "generator")
  static final class GeneratorElement {
    @XmlAttribute String name = "";
    @XmlAttribute String version = "";
    @XmlValue String text = "";
  }

  @XmlMixed
  @XmlElementRef(type = GeneratorElement.class)
  private final List<Object> content = new ArrayList<>();

  static InitElement of(LheInit init, LheHeader header) {
    if (init.processes().isEmpty() || init.strategy() == 0 || Math.abs(init.strategy()) > 4) {
      throw new IllegalArgumentException(
          "<init> needs a process and a strategy of 1 to 4, of either sign: " + init);
    }
    LheInit.Beam a = init.first();
    LheInit.Beam b = init.second();
    StringBuilder rows =
        new StringBuilder(
            row(
                a.pdg(),
                b.pdg(),
                a.energy(),
                b.energy(),
                a.pdfGroup(),
                b.pdfGroup(),
                a.pdfSet(),
                b.pdfSet(),
                init.strategy(),
                init.processes().size()));
    init.processes()
        .forEach(p -> rows.append(row(p.crossSection(), p.error(), p.maxWeight(), p.id())));
    GeneratorElement generator = new GeneratorElement();
    generator.name = XmlText.inline(header.generator());
    generator.version = XmlText.inline(header.version());
    // MadSpin takes every line of four words for a process.
    generator.text = generator.name.isBlank() ? "" : " " + generator.name + " ";
    InitElement element = new InitElement();
    element.content.add(rows.toString());
    element.content.add(generator);
    return element;
  }

  private static String row(double... values) {
    return Arrays.stream(values)
        .mapToObj(TextBuffer::format)
        .collect(Collectors.joining(" ", "\n", ""));
  }

  /** Parses the rows. Errors count lines from {@code line}, on which the opening tag stands. */
  public LheInit init(long line) {
    NumberRows rows =
        new NumberRows(
            content.stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .collect(Collectors.joining()),
            line);
    rows.next("the beams' row of <init>");
    int[] pdg = {rows.integer("IDBMUP"), rows.integer("IDBMUP")};
    double[] energy = {rows.real("EBMUP"), rows.real("EBMUP")};
    int[] group = {rows.integer("PDFGUP"), rows.integer("PDFGUP")};
    int[] set = {rows.integer("PDFSUP"), rows.integer("PDFSUP")};
    int strategy = rows.integer("IDWTUP");
    int count = rows.integer("NPRUP");
    List<LheInit.ProcessInfo> processes = new ArrayList<>();
    while (processes.size() < count) {
      rows.next("process " + (processes.size() + 1) + " of the " + count + " in NPRUP");
      processes.add(
          new LheInit.ProcessInfo(
              rows.real("XSECUP"),
              rows.real("XERRUP"),
              rows.real("XMAXUP"),
              rows.integer("LPRUP")));
    }
    return new LheInit(
        new LheInit.Beam(pdg[0], energy[0], group[0], set[0]),
        new LheInit.Beam(pdg[1], energy[1], group[1], set[1]),
        strategy,
        processes);
  }

  /** The first generator's name; empty if the file names none. */
  public String generator() {
    return generators().map(g -> g.name.isEmpty() ? g.text.strip() : g.name).findFirst().orElse("");
  }

  /** The first generator's version; empty if the file names none. */
  public String version() {
    return generators().map(g -> g.version).findFirst().orElse("");
  }

  private Stream<GeneratorElement> generators() {
    return content.stream()
        .filter(GeneratorElement.class::isInstance)
        .map(GeneratorElement.class::cast);
  }
}
