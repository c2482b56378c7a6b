package org.cortado.generator.setup;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.Version;
import org.cortado.generator.card.CardDifference;
import org.cortado.generator.card.ProcessIds;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.UfoSource;
import org.cortado.generator.store.StoredValues;
import org.cortado.pdf.Pdf;
import org.cortado.processes.ProcessException;

/**
 * The physics that a grid or checkpoint belongs to: the resolved card, and some values of the PDF,
 * since one name can stand for other tables on another machine.
 */
public record PhysicsFingerprint(RunCard card, Pdf pdf) {

  /** The values may differ by this much, which allows for the two readers of a PDF set. */
  private static final double TOLERANCE = 1e-6;

  public StoredValues save() {
    return new StoredValues()
        .put("version", Version.current())
        .put("card", card.toYaml())
        .putReals("pdf", pdfValues());
  }

  /** Refuses a file that was made for other physics. */
  public void requireSamePhysics(StoredValues saved) {
    require(
        saved,
        key ->
            Set.of("events", "seed", ProcessIds.KEY).contains(key) || key.startsWith("variations"));
  }

  /** Whether a file names the PDF set and its reader as this card does. */
  public boolean hasPdfOf(StoredValues saved) {
    return difference(saved.text("card"), key -> !key.startsWith("pdf")).isEmpty();
  }

  /** Refuses a file that was made for other events. One without process ids suits any. */
  public void requireSameCard(StoredValues saved) {
    boolean hadIds = ProcessIds.areIn(saved.text("card"));
    require(saved, key -> key.equals(ProcessIds.KEY) && !hadIds);
  }

  private void require(StoredValues saved, Predicate<String> free) {
    String theirs = saved.text("card");
    Optional<String> difference = difference(theirs, free);
    if (difference.isPresent()) {
      difference = difference(inPresentSpelling(theirs), free);
    }
    if (difference.isPresent()) {
      throw saved.refusal("was made for another card: " + difference.get());
    }
    double[] here = pdfValues();
    double[] there = saved.reals("pdf", here.length);
    for (int i = 0; i < here.length; i++) {
      if (!(Math.abs(here[i] - there[i]) <= TOLERANCE * Math.abs(here[i]))) {
        throw saved.refusal(
            "was made with other values of the 'pdf' %s than the copy here has"
                .formatted(pdf.name()));
      }
    }
  }

  /** Writes a stored card anew, with the keys that later releases have added at their defaults. */
  private static String inPresentSpelling(String yaml) {
    try {
      return RunCard.parse(yaml).toYaml();
    } catch (BadInputException | ProcessException unreadable) {
      return yaml;
    }
  }

  private Optional<String> difference(String yaml, Predicate<String> free) {
    return CardDifference.first(yaml, card.toYaml(), free.or(UfoSource.PATH_KEYS::contains));
  }

  private double[] pdfValues() {
    DoubleStream.Builder values = DoubleStream.builder();
    for (double scale : new double[] {20, 500}) {
      values.add(pdf.alphaS(scale));
      for (int parton : new int[] {21, 2, -1, 3}) {
        values.add(pdf.xf(parton, 1e-3, scale)).add(pdf.xf(parton, 0.1, scale));
      }
    }
    return values.build().toArray();
  }
}
