package org.cortado.validation.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/**
 * Helpers that the fuzz targets share. A plain test run gives each its seeds; docs/limits.md says
 * how to fuzz. Any exception but the parser's own refusal is a finding, and so is a hang.
 */
final class Inputs {
  static final String DURATION = "40s";

  private Inputs() {}

  static Stream<Arguments> of(String... texts) {
    return Stream.of(texts).map(text -> Arguments.of((Object) text.getBytes(UTF_8)));
  }

  static String text(byte[] bytes) {
    return new String(bytes, UTF_8);
  }
}
