package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.syntax.OrderLimits;
import org.jspecify.annotations.Nullable;

/**
 * A particle and what it decays to.
 *
 * @param inFrame whether it is among the legs whose rest frame the polarisations refer to
 * @param orders the limits on its decay in a UFO model
 */
record Branch(
    int id, List<Branch> products, Polarisation polarisation, boolean inFrame, OrderLimits orders) {
  /** An arbitrary but fixed order, so that equal sets of branches make equal lists. */
  static final Comparator<Branch> BY_ID = order(Comparator.comparingInt(Branch::id));

  Branch(int id, List<Branch> products) {
    this(id, products, Polarisation.ANY, false, OrderLimits.NONE);
  }

  Branch with(int newId, List<Branch> newProducts) {
    return new Branch(newId, newProducts, polarisation, inFrame, orders);
  }

  Branch unframed() {
    return new Branch(
        id,
        products.stream().map(Branch::unframed).sorted(BY_ID).toList(),
        polarisation,
        false,
        orders);
  }

  Branch unlimited() {
    return new Branch(
        id,
        products.stream().map(Branch::unlimited).sorted(BY_ID).toList(),
        polarisation,
        inFrame,
        OrderLimits.NONE);
  }

  /** Whether some state and some diagram belong to both. */
  boolean couldBe(Branch other) {
    return id == other.id
        && polarisation.overlaps(other.polarisation)
        && !orders.excludes(other.orders)
        && Pairing.exists(products, other.products, Branch::couldBe);
  }

  /** Compares particles by {@code first}, and equal ones by their products and their marks. */
  static Comparator<Branch> order(Comparator<Branch> first) {
    return first
        .thenComparing(
            (a, b) ->
                a.products.isEmpty() && b.products.isEmpty()
                    ? 0
                    : Arrays.compare(
                        a.products.toArray(Branch[]::new),
                        b.products.toArray(Branch[]::new),
                        order(first)))
        .thenComparingInt(Branch::marks)
        .thenComparing(branch -> branch.orders.isEmpty() ? "" : branch.orders.text());
  }

  private int marks() {
    return 2 * polarisation.states() + (inFrame ? 1 : 0);
  }

  /** The particles that are left when all have decayed. */
  static List<Integer> leaves(List<Branch> branches) {
    List<Integer> leaves = new ArrayList<>();
    for (Branch branch : branches) {
      leaves.addAll(branch.products.isEmpty() ? List.of(branch.id) : leaves(branch.products));
    }
    return leaves;
  }

  static List<Branch> sorted(List<Branch> branches, Comparator<Branch> order) {
    return branches.stream()
        .map(branch -> branch.with(branch.id, sorted(branch.products, order)))
        .sorted(order)
        .toList();
  }

  Branch anti(Particles particles) {
    return with(
        particles.anti(id), products.stream().map(product -> product.anti(particles)).toList());
  }

  @Override
  public int hashCode() {
    // Lists of small numbers collide badly under the usual hash.
    return (id * 0x9E3779B1 ^ products.hashCode()) * (id * id + 0x85EBCA6B) + marks();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Branch branch
        && id == branch.id
        && marks() == branch.marks()
        && orders.equals(branch.orders)
        && products.equals(branch.products);
  }
}
