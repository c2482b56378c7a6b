package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cortado.processes.simd.RowArithmetic;

/**
 * An irreducible representation of the permutations of k objects, in Young's orthogonal form. Its
 * basis is the standard tableaux of one Young diagram, sorted by the box that holds the last
 * object. So the permutations of the first k - 1 objects are block diagonal, with one block for
 * each diagram that has a box less.
 */
final class YoungRepresentation {
  /** The places, among the representations of k - 1 objects, of the blocks in their order. */
  private final List<Integer> blocks = new ArrayList<>();

  /** Each tableau as the contents, column minus row, of the boxes that hold 0, 1, 2, and so on. */
  private final List<List<Integer>> tableaux = new ArrayList<>();

  private final List<Integer> rowLengths;

  /** For each i, and each tableau, the tableau with i and i + 1 exchanged; -1 if there is none. */
  private int[][] partners = new int[0][];

  /** For each i, the diagonal of the matrix that exchanges i and i + 1. */
  private double[][] diagonals = new double[0][];

  private YoungRepresentation(List<Integer> rowLengths) {
    this.rowLengths = rowLengths;
  }

  /** The one representation of the permutations of nothing. */
  static YoungRepresentation empty() {
    YoungRepresentation empty = new YoungRepresentation(List.of());
    empty.tableaux.add(List.of());
    return empty;
  }

  /** All representations for one object more than these are for. */
  static List<YoungRepresentation> after(List<YoungRepresentation> smaller) {
    Map<List<Integer>, YoungRepresentation> larger = new LinkedHashMap<>();
    for (int place = 0; place < smaller.size(); place++) {
      YoungRepresentation block = smaller.get(place);
      for (int row = 0; row <= block.rowLengths.size(); row++) {
        List<Integer> lengths = new ArrayList<>(block.rowLengths);
        if (row == lengths.size()) {
          lengths.add(0);
        }
        int column = lengths.get(row);
        if (row == 0 || column < lengths.get(row - 1)) {
          lengths.set(row, column + 1);
          larger.computeIfAbsent(lengths, YoungRepresentation::new).add(place, block, column - row);
        }
      }
    }
    larger.values().forEach(YoungRepresentation::tabulateExchanges);
    return List.copyOf(larger.values());
  }

  private void add(int place, YoungRepresentation block, int content) {
    blocks.add(place);
    for (List<Integer> tableau : block.tableaux) {
      tableaux.add(Stream.concat(tableau.stream(), Stream.of(content)).toList());
    }
  }

  private void tabulateExchanges() {
    int exchanges = tableaux.get(0).size() - 1;
    partners = new int[exchanges][dimension()];
    diagonals = new double[exchanges][dimension()];
    for (int i = 0; i < exchanges; i++) {
      for (int t = 0; t < dimension(); t++) {
        List<Integer> contents = new ArrayList<>(tableaux.get(t));
        diagonals[i][t] = 1.0 / (contents.get(i + 1) - contents.get(i));
        Collections.swap(contents, i, i + 1);
        partners[i][t] = tableaux.indexOf(contents);
      }
    }
  }

  int dimension() {
    return tableaux.size();
  }

  List<Integer> blocks() {
    return blocks;
  }

  /** Multiplies the first columns of a matrix, from the left, by the exchange of i and i + 1. */
  void exchange(int i, double[][] rows, int columns) {
    for (int t = 0; t < rows.length; t++) {
      double diagonal = diagonals[i][t];
      if (partners[i][t] > t) {
        double across = Math.sqrt(1 - diagonal * diagonal);
        reflect(rows[t], rows[partners[i][t]], diagonal, across, columns);
      } else if (partners[i][t] < 0 && diagonal < 0) {
        RowArithmetic.scale(rows[t], -1, columns);
      }
    }
  }

  private static void reflect(double[] a, double[] b, double diagonal, double across, int length) {
    for (int i = 0; i < length; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = diagonal * x + across * y;
      b[i] = across * x - diagonal * y;
    }
  }
}
