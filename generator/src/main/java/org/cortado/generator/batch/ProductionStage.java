package org.cortado.generator.batch;

import java.util.Locale;

/** The stages in which a sample is made, in order. Each needs all tasks of the stage before it. */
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
