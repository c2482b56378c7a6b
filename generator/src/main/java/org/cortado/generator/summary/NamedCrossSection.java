package org.cortado.generator.summary;

import java.util.Comparator;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.store.StoredValues;

/** The cross section of a subprocess or a variation in pb, with its Monte Carlo error. */
public record NamedCrossSection(String name, double crossSection, double error) {
  public static final Comparator<NamedCrossSection> LARGEST_FIRST =
      Comparator.comparingDouble(part -> -Math.abs(part.crossSection()));

  public static NamedCrossSection of(String name, Integral integral) {
    return new NamedCrossSection(name, integral.value(), integral.error());
  }

  StoredValues save() {
    return new Integral(crossSection, error).saveTo(new StoredValues().put("name", name));
  }

  public static NamedCrossSection load(StoredValues saved) {
    return of(saved.text("name"), Integral.load(saved));
  }
}
