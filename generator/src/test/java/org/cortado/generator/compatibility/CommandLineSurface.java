package org.cortado.generator.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cortado.generator.cli.CommandModel;
import org.cortado.generator.cli.Invocation;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lists what scripts and run cards can rely on, one promise a line. It asks only the command line,
 * so {@code validation/release/record} can run it against the jar of another commit.
 */
final class CommandLineSurface {
  static final String SETTING = "setting ";

  /** In the card of {@code cortado init}, the range of a key stands on the line above it. */
  private static final Pattern KEY_LINE =
      Pattern.compile("(?m)^(?: *## Values: (.*)\\n)?( *)#?(\\w+):");

  private static final Pattern WORD = Pattern.compile("(?:or |a list of )?([a-z][a-z0-9-]*)");
  private static final Pattern PARTICLE_NAMES = Pattern.compile(", for ([a-z ]+)$");
  private static final Pattern INNER_KEY = Pattern.compile("\\{(\\w+): \\w+}");

  private CommandLineSurface() {}

  /** Writes the list to the file that the first argument names; the second is a scratch folder. */
  public static void main(String[] args) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add("# Written by validation/release/record and held by ReleasedCommandLineTest.");
    lines.addAll(commands());
    lines.addAll(cardKeys());
    for (String setting : settings()) {
      readCardWith(setting).succeeded();
      lines.add(SETTING + setting);
    }
    lines.addAll(summaryFields(Path.of(args[1])));
    Files.write(Path.of(args[0]), lines);
  }

  /** Every command with its parameters, its options, their short names and the words they take. */
  static Set<String> commands() {
    Set<String> lines = new TreeSet<>();
    for (CommandSpec command : withSubcommands(CommandModel.root()).toList()) {
      String start = "command " + command.qualifiedName();
      lines.add(start);
      command
          .positionalParameters()
          .forEach(p -> lines.add(start + ": parameter " + p.index() + " has arity " + p.arity()));
      command.options().forEach(option -> describe(option, start + ": option ", lines));
    }
    return lines;
  }

  private static Stream<CommandSpec> withSubcommands(CommandSpec command) {
    return Stream.concat(
        Stream.of(command),
        command.subcommands().values().stream()
            .flatMap(sub -> withSubcommands(sub.getCommandSpec())));
  }

  private static void describe(OptionSpec option, String start, Set<String> lines) {
    for (String name : option.names()) {
      lines.add(start + name + " has arity " + option.arity());
      for (String other : option.names()) {
        if (other.length() > name.length()) {
          lines.add(start + name + " is short for " + other);
        }
      }
      if (!option.required()) {
        lines.add(start + name + " is optional");
      }
      if (option.isMultiValue()) {
        lines.add(start + name + " may be repeated");
      }
      if (option.completionCandidates() != null) {
        option.completionCandidates().forEach(word -> lines.add(start + name + " takes " + word));
      }
    }
  }

  /** Every key of the run card, by its dotted name. */
  static List<String> cardKeys() {
    return ranges().keySet().stream().sorted().map(key -> "key " + key).toList();
  }

  /** The range of each key, from the card of {@code cortado init}, which explains all keys. */
  private static Map<String, String> ranges() {
    Map<String, String> ranges = new LinkedHashMap<>();
    String section = "";
    Matcher line = KEY_LINE.matcher(Invocation.of("init", "-", "-p", "p p > 2j").succeeded().out());
    while (line.find()) {
      boolean topLevel = line.group(2).isEmpty();
      section = topLevel ? line.group(3) : section;
      if (line.group(1) != null) {
        ranges.put(topLevel ? section : section + "." + line.group(3), line.group(1));
      }
    }
    return ranges;
  }

  /** An argument of {@code --set} for each word, particle name and inner key in a key's range. */
  private static Set<String> settings() {
    Set<String> settings = new TreeSet<>();
    ranges()
        .forEach(
            (key, range) -> {
              List<String> words =
                  Arrays.stream(range.split(", "))
                      .map(WORD::matcher)
                      .filter(Matcher::matches)
                      .map(word -> word.group(1))
                      .toList();
              Matcher particles = PARTICLE_NAMES.matcher(range);
              if (particles.find()) {
                for (String particle : particles.group(1).split(" ")) {
                  // 85 GeV lies between the W and Z masses, so either of them may take it.
                  settings.add(key + "." + particle + "=85");
                  words.forEach(word -> settings.add(key + "." + particle + "=" + word));
                }
              } else {
                words.forEach(word -> settings.add(key + "=" + word));
              }
              INNER_KEY
                  .matcher(range)
                  .results()
                  .forEach(inner -> settings.add(key + "={" + inner.group(1) + ": 0.2}"));
            });
    return settings;
  }

  /** Reads a card with one setting, without running it. */
  static Invocation readCardWith(String setting) {
    // Protons need a PDF, so the word none is tried on partons.
    String process = setting.equals("pdf=none") ? "g g > g g" : "p p > 2j";
    // The keys below merging are read only if it has a scale.
    String merging = setting.startsWith("merging.") ? "merging.scale=20" : "merging=off";
    return Invocation.of(
        "init", "-", "-p", process, "--set", "energy=13000", "--set", merging, "--set", setting);
  }

  /** The name and type of each field that a command with {@code --json} writes, nested or not. */
  static Set<String> summaryFields(Path folder) {
    Set<String> lines = new TreeSet<>();
    for (CommandSpec command : withSubcommands(CommandModel.root()).toList()) {
      if (command.findOption("--json") != null) {
        String json =
            command.name().equals("pack") ? summaryOfPack(folder) : summary(command.name(), folder);
        // JSON is a subset of YAML 1.2.
        Object fields = new Load(LoadSettings.builder().build()).loadFromString(json);
        describe(fields, "json " + command.name() + ": $", lines);
      }
    }
    return lines;
  }

  /** Stands in for the launcher, which tells Cortado where its own files are. */
  private static String summaryOfPack(Path folder) {
    String classPath = System.setProperty("java.class.path", "pom.xml");
    System.setProperty("cortado.home", "src/dist");
    try {
      return summary("pack", folder);
    } finally {
      System.clearProperty("cortado.home");
      System.setProperty("java.class.path", classPath);
    }
  }

  /** Runs a small card with scale variations, which fill the summary's nested records. */
  private static String summary(String command, Path folder) {
    Stream<Object> own =
        switch (command) {
          case "generate" -> Stream.of("-n", 20, "-o", folder.resolve("events.lhe"));
          case "pack" -> Stream.of("-n", 20, "-o", folder.resolve("w.tar.xz"));
          case "integrate" -> Stream.of("--precision", "10%");
          default -> throw new AssertionError("add a small run of " + command + " --json here");
        };
    Stream<Object> shared =
        Stream.of(command, "-p", "p p > e+ ve", "--set", "variations.scale=true", "--json", "-");
    return Invocation.of(Stream.concat(shared, own).toArray()).succeeded().out();
  }

  private static void describe(Object value, String path, Set<String> lines) {
    if (value instanceof Map<?, ?> fields) {
      fields.forEach((name, field) -> describe(field, path + "." + name, lines));
    } else if (value instanceof List<?> items) {
      lines.add(path + " is a list");
      items.forEach(item -> describe(item, path + "[*]", lines));
    } else if (value == null) {
      lines.add(path + " is null");
    } else if (value instanceof Number) {
      lines.add(path + " is a number");
    } else {
      lines.add(path + (value instanceof Boolean ? " is a boolean" : " is a string"));
    }
  }
}
