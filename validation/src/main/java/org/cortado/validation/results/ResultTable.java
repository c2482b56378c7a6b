package org.cortado.validation.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text by column name. No cell holds a comma. */
public record ResultTable(List<String> columns, List<Map<String, String>> rows) {
  /** Reads CSV text; lines that start with # are comments. */
  public static ResultTable parse(String csv) {
    List<List<String>> lines =
        csv.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    List<String> columns = lines.get(0);
    return new ResultTable(
        columns, lines.stream().skip(1).map(cells -> row(columns, cells)).toList());
  }

  static Map<String, String> row(List<String> columns, List<String> cells) {
    if (cells.size() != columns.size()) {
      throw new IllegalArgumentException("The row " + cells + " does not fit " + columns);
    }
    Map<String, String> row = new LinkedHashMap<>();
    IntStream.range(0, cells.size()).forEach(i -> row.put(columns.get(i), cells.get(i)));
    return row;
  }

  /** A row's cell, which is empty if the column is missing. */
  public static String cell(Map<String, String> row, String column) {
    return row.getOrDefault(column, "");
  }

  public static double number(Map<String, String> row, String column) {
    return Double.parseDouble(cell(row, column));
  }

  /** Formats a number with the given number of decimals. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Formats a number with the given number of significant digits. */
  public static String digits(double value, int digits) {
    return String.format(Locale.ROOT, "%." + digits + "g", value);
  }

  String csv() {
    return lines(columns)
        .map(cells -> String.join(",", cells) + "\n")
        .collect(Collectors.joining());
  }

  /** The table in Markdown, without the columns that only the commands need. */
  String markdown() {
    List<String> shown =
        columns.stream()
            .filter(column -> !column.startsWith("Budget") && !column.startsWith("Curve"))
            .toList();
    List<String> lines =
        lines(shown)
            .map(cells -> "| " + String.join(" | ", cells) + " |\n")
            .collect(Collectors.toCollection(ArrayList::new));
    lines.add(1, "|---".repeat(shown.size()) + "|\n");
    return String.join("", lines);
  }

  private Stream<List<String>> lines(List<String> shown) {
    return Stream.concat(
        Stream.of(shown),
        rows.stream().map(row -> shown.stream().map(column -> cell(row, column)).toList()));
  }
}
