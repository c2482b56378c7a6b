package org.cortado.generator.madgraph;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.TypedText;

/** One of MadGraph's files, whose kind is known by its content. */
record MadGraphFile(String name, List<SourceLine> lines) {
  /** The kinds, in the order in which they are applied. */
  enum CardKind {
    PROCESS("process card"),
    PARAMETERS("parameter card"),
    MADSPIN("MadSpin card"),
    RUN("run card"),
    CUSTOMISING("customising card");

    final String title;

    CardKind(String title) {
      this.title = title;
    }
  }

  private static final int MAX_BYTES = 1_000_000;
  private static final String YAML_KEY = "[a-z][\\w.]* *:.*";
  private static final String PROMPT = "(?i)^MG5_aMC> *";

  static MadGraphFile read(Path file) {
    return of(file.toString(), TypedText.read(file, "card", MAX_BYTES));
  }

  static MadGraphFile of(String name, String text) {
    List<SourceLine> lines = new ArrayList<>();
    StringBuilder pending = new StringBuilder();
    int number = 0;
    // The added line ends a last one that would go on.
    for (String line : (text + "\n").split("\n", -1)) {
      number++;
      String bare = line.replaceFirst("#.*", "").strip().replaceFirst(PROMPT, "");
      pending.append(bare.replaceFirst("\\\\$", " "));
      // A run card's comment, after '!', does not take the next line in.
      if (!bare.endsWith("\\") || bare.contains("!")) {
        if (!pending.toString().isBlank()) {
          lines.add(new SourceLine(name + ", line " + number, pending.toString().strip()));
        }
        pending.setLength(0);
      }
    }
    return new MadGraphFile(name, lines);
  }

  /** The commands, of which a line may hold several. */
  List<SourceLine> commands() {
    return lines.stream()
        .flatMap(
            line ->
                Stream.of(line.text().split(";", -1))
                    .filter(part -> !part.isBlank())
                    .map(part -> new SourceLine(line.where(), part.strip())))
        .toList();
  }

  /**
   * Whether this is a run card of Cortado's, which may have {@code generate} and {@code add
   * process} lines too.
   */
  private boolean isCortadoCard() {
    return has(YAML_KEY)
        || has("[{].*")
        || commands().stream().allMatch(line -> line.startsWith("generate", "add"));
  }

  /** Whether the file has a line that only MadGraph's cards have. */
  static boolean isMadGraphs(Path path) {
    MadGraphFile file;
    try {
      file = read(path);
    } catch (BadInputException unreadable) {
      // The reader of run cards says what is wrong with it.
      return false;
    }
    return !file.isCortadoCard()
        && (file.has("(import|define|set|output|launch|block|decay)\\b.*") || file.isRunCard());
  }

  CardKind kind() {
    if (has("(generate|add\\s+process)\\s.*")) {
      return CardKind.PROCESS;
    }
    if (has("decay\\s.*>.*")) {
      return CardKind.MADSPIN;
    }
    if (has("(change|launch)\\b.*")) {
      throw new BadInputException(
          name
              + " has 'launch' or 'change' but no process, as a reweight card has. Reweighting is not available; leave it out.");
    }
    if (has("block\\s.*")) {
      return CardKind.PARAMETERS;
    }
    if (commands().stream().allMatch(line -> line.startsWith("set"))) {
      return CardKind.CUSTOMISING;
    }
    if (isRunCard()) {
      return CardKind.RUN;
    }
    throw new BadInputException(
        name
            + " is no process, run, parameter, customising or MadSpin card of MadGraph's. Leave it out, or give a Cortado card alone.");
  }

  private boolean isRunCard() {
    return has("[^!]*=\\s*(nevents|ebeam1|lpp1|iseed|pdlabel|ptj|ptl)\\b.*");
  }

  private boolean has(String pattern) {
    Pattern compiled = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    return commands().stream().anyMatch(line -> compiled.matcher(line.text()).matches());
  }
}
