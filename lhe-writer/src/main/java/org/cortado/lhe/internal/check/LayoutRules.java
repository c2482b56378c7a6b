package org.cortado.lhe.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.lhe.internal.read.Preamble;
import org.cortado.lhe.internal.text.Block;
import org.cortado.lhe.internal.text.Malformed;
import org.cortado.lhe.internal.xml.Xml;

/**
 * Checks the layout that programs need which read the file line by line and not as XML. Only broken
 * XML is a fault; the rest are warnings.
 */
public final class LayoutRules {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String CLOSING = "</LesHouchesEvents>";

  /** Herwig reads no more characters of a line than this. */
  private static final int LONGEST_LINE = 999;

  private static final Pattern ROWS_START =
      Pattern.compile("<\\w+[^>]*>[ \\t\\r]*\\n[ \\t]*[-+\\d]");
  private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t\\r]*\\n[ \\t]*[-+\\d]");
  private static final Pattern TIGHT_WEIGHT = Pattern.compile("<wgt[^>]*>\\S");
  private static final Pattern GROUP_TAG = Pattern.compile("</?eventgroup[^>]*>");

  private final Findings findings;
  private boolean eventGroups;

  public LayoutRules(Findings findings) {
    this.findings = findings;
  }

  public boolean hasEventGroups() {
    return eventGroups;
  }

  public void checkOpening(Preamble preamble, Charset charset) {
    String head = preamble.head().text();
    findings.at(0, 1);
    if (!charset.equals(UTF_8)) {
      findings.warn(
          "encoding",
          "the file is in UTF-16, which showers cannot read; convert it with iconv -f UTF-16 -t UTF-8");
    } else if (head.startsWith(BYTE_ORDER_MARK)) {
      findings.warn("encoding", "the file starts with a byte-order mark; save it without one");
    }
    head = head.startsWith(BYTE_ORDER_MARK) ? head.substring(1) : head;
    if (head.contains("\r\n")) {
      findings.warn(
          "line ends",
          "lines end in CR LF, which not every reader takes; convert them with dos2unix");
    }
    if (!head.lines().findFirst().orElse("").contains("<LesHouchesEvents")) {
      findings.warn("first line", "Pythia, Herwig and HepMC3 want <LesHouchesEvents> on line 1");
    }
    checkXml(head);
    checkHeaderLines(head.split("\n", -1));
    findings.at(0, preamble.initBlock().line());
    checkRows(preamble.initBlock().text(), "</init>");
    if (preamble.initBlock().text().chars().filter(c -> c == '<').count() > 4) {
      findings.warn("tags in init", "CMSSW takes at most one element inside <init>");
    }
  }

  private void checkXml(String head) {
    int doctype = head.indexOf("<!DOCTYPE");
    if (doctype >= 0 && doctype < head.indexOf("<LesHouchesEvents")) {
      findings.fault("doctype", "the format has no DOCTYPE; nothing that it names was loaded");
      return;
    }
    try {
      new Xml().requireWellFormed(new Block(head + CLOSING, 1));
    } catch (Malformed e) {
      findings.at(0, e.line()).fault("header", e.getMessage());
    }
  }

  private void checkHeaderLines(String[] lines) {
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i].strip();
      findings.at(0, i + 1L);
      checkLength(lines[i].length());
      if (line.startsWith("<") && !line.startsWith("<!") && line.contains("#")) {
        findings.warn("# beside a tag", "Pythia drops what follows a # on a line with a tag");
      }
      if (line.startsWith("<") && line.endsWith("/>")) {
        findings.warn(
            "self-closing tag", "Pythia misfiles the header blocks after a self-closing tag");
      }
    }
  }

  public void checkEvent(Block block) {
    String text = block.text();
    if (!text.startsWith("<event>")) {
      findings.warn("event attributes", "Delphes does not see an <event> tag that has attributes");
    }
    checkRows(text, "</event>");
    int weights = text.indexOf("<wgt");
    if (weights >= 0 && TIGHT_WEIGHT.matcher(text).region(weights, text.length()).lookingAt()) {
      findings.warn("weight spacing", "Herwig needs spaces round the number in <wgt>");
    }
  }

  private void checkRows(String text, String closing) {
    boolean closesAlone = text.substring(text.lastIndexOf('\n') + 1).strip().equals(closing);
    if (!closesAlone || !ROWS_START.matcher(text).lookingAt()) {
      findings.warn(
          "tag layout",
          "showers need each tag alone on its line, and the numbers on the very next");
    }
    Matcher blank = BLANK_LINE.matcher(text);
    for (int from = 0, to = text.indexOf('\n');
        to >= 0;
        from = to + 1, to = text.indexOf('\n', from)) {
      checkLength(to - from);
      if (from > 0
          && text.charAt(from) <= ' '
          && blank.region(from - 1, text.length()).lookingAt()) {
        findings.warn("blank line", "showers take a blank line among the rows for the file's end");
      }
    }
  }

  private void checkLength(int length) {
    if (length > LONGEST_LINE) {
      findings.warn(
          "long line",
          "a line has " + length + " characters, and Herwig reads only " + LONGEST_LINE);
    }
  }

  public void checkBetweenEvents(Block block) {
    String text = block.text();
    if (text.isBlank() && text.indexOf('\n') >= 0) {
      return;
    }
    findings.at(0, block.line());
    eventGroups |= text.contains("<eventgroup");
    int closing = text.indexOf(CLOSING);
    if (closing >= 0 && !text.substring(closing + CLOSING.length()).isBlank()) {
      findings.warn("trailing text", "pylhe and CMSSW refuse text after " + CLOSING);
    }
    String before = closing < 0 ? text : text.substring(0, closing);
    if (before.indexOf('\n') < 0) {
      findings.warn("tag layout", "showers need each tag alone on its line");
    } else if (!GROUP_TAG.matcher(before).replaceAll("").isBlank()) {
      findings.warn(
          "text between events", "some readers stumble over text or comments between events");
    }
  }
}
