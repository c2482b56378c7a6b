package org.cortado.validation.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/**
 * The files validation/results/NAME.csv, and their copies in docs/validation.md between the
 * comments "NAME" and "end of NAME". Each row is saved as soon as it is known.
 */
public final class Results {
  @Option(
      names = "--root",
      paramLabel = "FOLDER",
      description = "Holds validation/results and docs. Default: this checkout.")
  Path root = Path.of(System.getProperty("cortado.root", "."));

  public List<Map<String, String>> rows(String name) throws IOException {
    return Files.exists(file(name))
        ? ResultTable.parse(Files.readString(file(name))).rows()
        : List.of();
  }

  /** The folder of the manual's figures. */
  public Path figures() throws IOException {
    return Files.createDirectories(root.resolve("docs/figures"));
  }

  /** Prints and saves a row, in place of one that has the same first {@code keys} cells. */
  public void put(String name, List<String> columns, int keys, List<String> cells)
      throws IOException {
    put(name, columns, keys, cells, Comparator.comparingInt(row -> 0));
  }

  /**
   * Prints and saves a row in place of one with the same first {@code keys} cells, and sorts the
   * rows. A file lock lets several commands do so at once.
   */
  public void put(
      String name,
      List<String> columns,
      int keys,
      List<String> cells,
      Comparator<Map<String, String>> order)
      throws IOException {
    Path lock = Files.createDirectories(root.resolve("validation/target")).resolve("results.lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      // Closing the channel gives the lock back.
      channel.lock();
      List<Map<String, String>> rows = with(name, columns, keys, cells);
      rows.sort(order);
      save(name, new ResultTable(columns, rows));
    }
  }

  private List<Map<String, String>> with(
      String name, List<String> columns, int keys, List<String> cells) throws IOException {
    Map<String, String> row = ResultTable.row(columns, cells);
    List<Map<String, String>> rows = new ArrayList<>(rows(name));
    List<String> key = cells.subList(0, keys);
    int at =
        rows.stream().map(old -> old.values().stream().limit(keys).toList()).toList().indexOf(key);
    if (at < 0) {
      rows.add(row);
    } else {
      rows.set(at, row);
    }
    System.out.println(
        row.entrySet().stream()
            .filter(cell -> !cell.getValue().isEmpty())
            .map(cell -> cell.getKey() + ": " + cell.getValue())
            .collect(Collectors.joining("; ")));
    return rows;
  }

  private void save(String name, ResultTable table) throws IOException {
    replace(file(name), table.csv());
    Path page = root.resolve("docs/validation.md");
    if (Files.exists(page)) {
      replace(page, withTable(Files.readString(page), name, table));
    }
  }

  static String withTable(String page, String name, ResultTable table) {
    String start = "<!-- " + name + " -->\n";
    int from = page.indexOf(start);
    int to = page.indexOf("<!-- end of " + name + " -->");
    if (from < 0 || to < from) {
      throw new IllegalArgumentException("docs/validation.md lacks the comments round " + name);
    }
    return page.substring(0, from) + start + "\n" + table.markdown() + "\n" + page.substring(to);
  }

  private Path file(String name) {
    return root.resolve("validation/results/" + name + ".csv");
  }

  /** Replaces a file atomically, so that an interrupted command loses no earlier row. */
  private static void replace(Path file, String text) throws IOException {
    Files.createDirectories(file.resolveSibling("."));
    Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".new"), text);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
