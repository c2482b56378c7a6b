package org.cortado.processes.ufo.tensor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorNumber;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorPower;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorProduct;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorQuotient;
import org.cortado.processes.ufo.tensor.TensorExpression.TensorSum;
import org.junit.jupiter.api.Test;

class TensorExpansionTest {
  private static final Tensor P1 = new Tensor("P", -1, 1);
  private static final Tensor P2 = new Tensor("P", -1, 2);

  private static TensorExpression times(TensorExpression... factors) {
    return new TensorProduct(List.of(factors));
  }

  private static List<String> tensors(TensorExpression expression) {
    return expression.expand().stream().map(term -> term.tensors().toString()).toList();
  }

  @Test
  void theSquareOfAVectorIsAContraction() {
    assertThat(tensors(new TensorPower(new TensorSum(List.of(P1, P2)), 2)))
        .containsExactly(
            "[P(-1,1), P(-1,1)]", "[P(-1,1), P(-1,2)]", "[P(-1,2), P(-1,1)]", "[P(-1,2), P(-1,2)]");
  }

  @Test
  void summedIndicesAreLocalToTheirProduct() {
    assertThat(tensors(new TensorPower(times(P1, P2), 2)))
        .containsExactly("[P(-1,1), P(-1,2), P(-2,1), P(-2,2)]");
    assertThat(tensors(times(P1, new TensorPower(P2, 2), new Tensor("Gamma", -1, 2, 1))))
        .containsExactly("[P(-1,1), P(-2,2), P(-2,2), Gamma(-1,2,1)]");
  }

  @Test
  void likeTermsAreAddedAndOnlyTensorsStayInDenominators() {
    Tensor mass = new Tensor("Mass", 1);
    TensorExpression i = new TensorNumber(Complex.I);
    assertThat(new TensorSum(List.of(times(i, mass), new TensorQuotient(mass, i))).expand())
        .isEmpty();
    assertThat(new TensorQuotient(i, mass).expand())
        .singleElement()
        .extracting(TensorMonomial::denominators)
        .isEqualTo(List.of(mass));
  }

  @Test
  void anIndexNeedsAPartner() {
    assertThatThrownBy(P1::expand).hasMessageContaining("no partner");
    assertThatThrownBy(new TensorQuotient(P1, P2)::expand).hasMessageContaining("no partner");
  }
}
