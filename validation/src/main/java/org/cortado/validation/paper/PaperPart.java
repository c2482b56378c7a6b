package org.cortado.validation.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One table or figure of the paper. Its rows are independent of each other. */
interface PaperPart {
  /** The verdict of a row that more time would improve. */
  String UNFINISHED = "not converged";

  /** The verdict of a row that fails its comparison. */
  String WRONG = "DISAGREES";

  /** The wall time and the seed that a row may use. */
  record Budget(Duration time, long seed) {}

  /**
   * One row of a table.
   *
   * @param jets the number of jets, by which rows are chosen and the cheap ones run first
   * @param compute gives the cells after the name; the last is the verdict
   */
  record Row(String name, int jets, Function<Budget, List<String>> compute) {}

  /** The name of the part's CSV file, and of its place in the manual. */
  String name();

  /** The headings of the columns between the row's name and its verdict. */
  List<String> columns();

  List<Row> rows();

  /** Draws the figures from the stored rows, if there are any, into a folder. */
  default void draw(List<Map<String, String>> stored, Path folder) throws IOException {}
}
