package org.cortado.processes.lorentz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.lorentz.TensorNetwork.ExpandedNetwork;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.jspecify.annotations.Nullable;

/**
 * A sum of UFO's Lorentz structures, expanded when and as far as it is needed. Threads share it.
 *
 * <p>Every fermion is a column spinor χ, and a chain is χ₂ᵀ K Γ χ₁ with anticommuting χ (Denner et
 * al., Nucl. Phys. B387 (1992) 467). That covers Majorana fermions and clashing arrows. Recipes
 * hold for fermions in the order of the legs; any other order costs its {@link #sign}.
 */
public final class LorentzStructure {
  /** Stands for the result of a structure whose legs are all inputs. */
  public static final int CLOSED = -1;

  private record NetworkKey(int result, List<Tensor> tensors) {}

  private record RecipeKey(int result, int halves) {}

  private final String name;
  private final List<LegKind> kinds;
  private final TensorExpression expression;
  private final Map<NetworkKey, ExpandedNetwork> networks = new HashMap<>();
  private final Map<RecipeKey, VertexRecipe> recipes = new HashMap<>();
  private @Nullable List<NetworkProduct> products;

  /**
   * Makes a structure.
   *
   * @param name what a refusal calls it, such as "the vertex V_12"
   */
  public LorentzStructure(String name, List<LegKind> kinds, TensorExpression expression) {
    this.name = name;
    this.kinds = List.copyOf(kinds);
    this.expression = expression;
  }

  public List<LegKind> kinds() {
    return kinds;
  }

  /**
   * The recipe for one leg's source.
   *
   * @param result the leg, from 0, or {@link #CLOSED}
   * @param halves a bit for each right-handed fermion, the result included
   * @throws ProcessException if the structure cannot be evaluated
   */
  public synchronized VertexRecipe recipe(int result, int halves) {
    return recipes.computeIfAbsent(
        new RecipeKey(result, halves),
        key ->
            named(
                () ->
                    RecipeBuilder.build(
                        products(),
                        tensors -> network(result, tensors),
                        halves,
                        legs(LegKind.SCALAR) & ~(result == CLOSED ? 0 : 1 << result))));
  }

  /** The sign for fermions that stand in this order, which lists legs from 0. */
  public int sign(int... order) {
    return TensorTable.permutationSign(
        Arrays.stream(order).filter(leg -> kinds.get(leg) == LegKind.SPINOR).toArray());
  }

  /** The bits of the legs of one kind. */
  int legs(LegKind kind) {
    int bits = 0;
    for (int leg = 0; leg < kinds.size(); leg++) {
      bits |= kinds.get(leg) == kind ? 1 << leg : 0;
    }
    return bits;
  }

  /** Whether a fermion is the second of its pair. */
  static boolean isBarred(List<LegKind> kinds, int leg) {
    return Collections.frequency(kinds.subList(0, leg), LegKind.SPINOR) % 2 == 1;
  }

  /** The value of each monomial, with all legs as inputs. */
  synchronized List<StructurePoint.MonomialValue> monomialsAt(StructurePoint point) {
    return named(
        () -> {
          List<StructurePoint.MonomialValue> values = new ArrayList<>();
          Map<List<Tensor>, Complex> known = new HashMap<>();
          for (NetworkProduct product : products()) {
            values.add(point.valueOf(product, tensors -> network(CLOSED, tensors), known));
          }
          return values;
        });
  }

  private List<NetworkProduct> products() {
    if (products == null) {
      if (Integer.bitCount(legs(LegKind.SPINOR)) % 2 == 1) {
        throw new ProcessException("it has an odd number of fermions");
      }
      products = NetworkProduct.of(kinds, expression);
    }
    return products;
  }

  private ExpandedNetwork network(int result, List<Tensor> tensors) {
    return networks.computeIfAbsent(
        new NetworkKey(result, tensors), key -> TensorNetwork.expand(kinds, result, tensors));
  }

  private <T> T named(Supplier<T> work) {
    try {
      return work.get();
    } catch (ProcessException cause) {
      throw new ProcessException(
          "Cortado cannot use "
              + name
              + ": "
              + cause.getMessage()
              + ". Leave it out of the process, or change the model.");
    }
  }
}
