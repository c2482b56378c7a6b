package org.cortado.generator.batch;

import java.util.Locale;

/** The steps to a sample, in their order. Each needs all tasks of the one before. */
enum ProductionStage {
  ADAPT,
  /** Joins the parts of an adaptation that is split among jobs. */
  JOIN,
  GENERATE,
  MERGE;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
