package org.cortado.processes.lorentz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;

/** Reads the structures of tests: "FFV: Gamma(3,2,1) + -2*i*P(3,1)*ProjM(2,1)". */
public record WrittenStructure(List<LegKind> kinds, TensorExpression expression) {
  public static WrittenStructure of(String text) {
    String[] parts = text.split(": ", 2);
    return new WrittenStructure(
        parts[0].chars().mapToObj(letter -> LegKind.values()["SFVT".indexOf(letter)]).toList(),
        sum(parts[1]));
  }

  /** Terms are joined by " + ", and what follows " / " divides them all. */
  public static TensorExpression sum(String text) {
    String[] quotient = text.split(" / ", 2);
    List<TensorExpression> terms = new ArrayList<>();
    for (String term : quotient[0].split(" \\+ ", -1)) {
      terms.add(
          new TensorExpression.TensorProduct(
              Arrays.stream(term.split("\\*", -1)).map(WrittenStructure::factor).toList()));
    }
    TensorExpression sum = new TensorExpression.TensorSum(terms);
    return quotient.length == 1 ? sum : new TensorExpression.TensorQuotient(sum, sum(quotient[1]));
  }

  private static TensorExpression factor(String text) {
    String[] words = text.split("[(,)]");
    if (words.length == 1) {
      return text.equals("i")
          ? Tensors.number(Complex.I)
          : Tensors.number(Double.parseDouble(text));
    }
    return new Tensor(words[0], Arrays.stream(words).skip(1).map(Integer::valueOf).toList());
  }

  public LorentzStructure expanded() {
    return new LorentzStructure("the vertex V_1", kinds, expression);
  }
}
