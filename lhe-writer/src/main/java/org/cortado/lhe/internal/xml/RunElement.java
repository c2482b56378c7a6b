package org.cortado.lhe.internal.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlType;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.internal.read.Malformed;
import org.cortado.lhe.internal.read.Rows;
import org.cortado.lhe.internal.write.TextBuffer;
import org.jspecify.annotations.Nullable;

/** {@code <cortado>}: how to make the file again, and what its cross section consists of. */
@XmlRootElement(name = "cortado")
@XmlType(propOrder = {"seeds", "card", "subprocesses"})
public final class RunElement {
  @XmlAttribute String version = "";

  /** One a line. */
  @XmlElement private @Nullable String seeds;

  @XmlElement private @Nullable String card;

  /** One a line: cross section, error, name. */
  @XmlElement private @Nullable String subprocesses;

  static RunElement of(LheHeader header) {
    RunElement run = new RunElement();
    run.version = XmlText.inline(header.version());
    run.card = XmlText.block(header.card());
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
    return run;
  }

  private static String row(LheHeader.Subprocess part) {
    return TextBuffer.format(part.crossSection())
        + " "
        + TextBuffer.format(part.error())
        + " "
        + part.name().replaceAll("\\R", " ");
  }

  public String card() {
    return XmlText.unblock(card);
  }

  /** The seeds; errors name the given line. */
  public List<Long> seeds(long line) {
    try {
      return rows(seeds).map(row -> Long.valueOf(row.strip())).toList();
    } catch (NumberFormatException e) {
      throw new Malformed(line, "<seeds> must hold one whole number a line");
    }
  }

  /** The table; errors name the given line. */
  public List<LheHeader.Subprocess> subprocesses(long line) {
    return rows(subprocesses)
        .map(
            row -> {
              Rows fields = new Rows(row, line);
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
