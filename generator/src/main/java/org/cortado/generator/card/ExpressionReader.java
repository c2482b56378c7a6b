package org.cortado.generator.card;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.expression.Expression;
import org.cortado.generator.expression.Vocabulary;
import org.cortado.processes.model.Pdg;
import org.jspecify.annotations.Nullable;

/** Reads the keys that hold expressions: the cuts, the scales and the bias. */
final class ExpressionReader {
  private static final Pattern UNIT = Pattern.compile("(?<![a-z_])([mgt])ev\\b");

  private static final Pattern CLUSTERING = Pattern.compile("\\bclustering\\b");
  private static final String NUMBER = "(\\d+\\.?\\d*(?:e[-+]?\\d+)?|\\.\\d+)";
  private static final Pattern MULTIPLE =
      Pattern.compile("(?:" + NUMBER + " *\\* *)?clustering(?: */ *" + NUMBER + ")?");

  private final Vocabulary vocabulary;

  ExpressionReader(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Reads a formula, or the clustering scale with perhaps a factor. */
  Expression scale(Setting setting) {
    String text = oneCase(setting.text()).strip();
    if (!CLUSTERING.matcher(text).find()) {
      return positive(setting);
    }
    Matcher parts = MULTIPLE.matcher(text);
    double factor = parts.matches() ? number(parts.group(1)) / number(parts.group(2)) : 0;
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw setting.error(
          "the clustering scale takes only a positive factor, as in 2 * clustering or clustering / 2");
    }
    return Expression.clustering(text, factor);
  }

  private static double number(@Nullable String text) {
    return text == null ? 1 : Double.parseDouble(text);
  }

  Expression positive(Setting setting) {
    Expression expression = setting.parse(text -> Expression.parse(oneCase(text), vocabulary));
    if (!(expression.constant().orElse(1) > 0)) {
      throw setting.error("'" + expression.text() + "' is not positive");
    }
    return expression;
  }

  Cuts cuts(Setting setting, List<Beam> beams, boolean merging) {
    boolean builtIn = setting.is("default");
    Cuts cuts;
    if (builtIn) {
      boolean partons = beams.stream().anyMatch(b -> b.resolved() || Pdg.isParton(b.id()));
      cuts = partons ? Cuts.defaults(vocabulary) : Cuts.leptonColliderDefaults(vocabulary);
    } else {
      List<Setting> lines = setting.isOff() ? List.of() : setting.items();
      // Each cut is first parsed alone, so that a mistake is reported with its own line.
      lines.forEach(line -> line.parse(text -> Cuts.parse(List.of(text), vocabulary)));
      cuts = Cuts.parse(lines.stream().map(line -> oneCase(line.text())).toList(), vocabulary);
    }
    return merging && (builtIn || !setting.isFromUser()) ? cuts.withoutJetCuts() : cuts;
  }

  /**
   * Normalises the letter case of an expression, because grids and merged files compare cards as
   * text.
   */
  private static String oneCase(String expression) {
    return UNIT.matcher(expression.toLowerCase(Locale.ROOT))
        .replaceAll(unit -> unit.group(1).toUpperCase(Locale.ROOT) + "eV");
  }
}
