package org.cortado.processes.syntax;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Particles;

/** Reads a process such as {@code p p > t t~ {0-2}j, (t > b w+, w+ > e+ ve)}. */
public final class ProcessParser {
  /** The longest text that is read, in characters. It also bounds the nesting of decays. */
  public static final int MAX_LENGTH = 1000;

  private static final Pattern LOOSE_COUNT = Pattern.compile("[\\s>]([1-6])\\s+([a-z][^\\s,)]*)");
  private static final Pattern NUMBER = Pattern.compile("(?<![^\\s>])-?\\d+(?![^\\s>,)])");

  private final ParticleNames names;

  public ProcessParser(ParticleNames names) {
    this.names = names;
  }

  /**
   * Returns one definition, or one for each multiplicity of a range, the lowest first.
   *
   * @throws ProcessException if the text is no process or breaks a conservation law
   */
  public List<ProcessDefinition> parse(String text) {
    return read(text, WrittenProcess::definitions);
  }

  /** The clean spelling, with its range kept, which parses to the same definitions. */
  public String spelling(String text) {
    return read(text, WrittenProcess::text);
  }

  /** The number after the last {@code @} of a process, if it has one. */
  public static OptionalInt tag(String text) {
    return ProcessGrammar.tag(Typography.plain(text).replaceAll("\\s+", " "));
  }

  /**
   * Whether a decay matches no particle at its own level, and so relies on brackets being left out.
   */
  public boolean lacksBrackets(String text) {
    return read(text, process -> WrittenDecay.skipLevels(process.decays(), process.outgoing()));
  }

  private <T> T read(String typed, Function<WrittenProcess, T> result) {
    if (typed.length() > MAX_LENGTH) {
      throw new ProcessException("a process has at most " + MAX_LENGTH + " characters");
    }
    String shown = Typography.plain(typed).replaceAll("\\s+", " ").strip();
    // MadGraph's commands mean nothing here.
    String text = shown.toLowerCase(Locale.ROOT).replaceFirst("^(generate|add process) ", "");
    try {
      names.requireCaseless(shown);
      refuseForeignSyntax(ProcessGrammar.withoutOrdersAndTags(text, names.orders()));
      return result.apply(read(text));
    } catch (ProcessException e) {
      throw new ProcessException("in '" + shown + "': " + e.getMessage());
    }
  }

  private WrittenProcess read(String text) {
    return new ProcessGrammar(names, text.replace("=>", ">")).read();
  }

  private void refuseForeignSyntax(String text) {
    if (text.contains("[")) {
      throw new ProcessException("only leading order is available; remove the part in [ ]");
    }
    // Among names, a lone number could be a count as well as a quark.
    Matcher count = LOOSE_COUNT.matcher(text);
    if (count.find() && NUMBER.matcher(text).results().count() == 1) {
      String quark = Particles.STANDARD.name(Integer.parseInt(count.group(1)));
      throw new ProcessException(
          "'%1$s %2$s' is ambiguous; write %1$s%2$s for a count, or %3$s %2$s for the quark"
              .formatted(count.group(1), count.group(2), quark));
    }
  }
}
