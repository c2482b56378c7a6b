package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocaleTest {
  @TempDir Path directory;

  @Test
  void turkishLettersArabicDigitsAndTheTimeZoneChangeNothing() throws IOException {
    List<String> expected = everything();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
    try {
      assertThat(String.format(Locale.getDefault(), "%d", 1)).isNotEqualTo("1");
      assertThat(everything()).isEqualTo(expected);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  private List<String> everything() throws IOException {
    Path card =
        Files.writeString(
            directory.resolve("card"), "PROCESS: e- e+ > mu- mu+\nenergy: 91.5\nINTEGRATOR: CSI");
    Path events = directory.resolve("a.lhe");
    Path page = directory.resolve("a.html");
    Invocation.of("generate", card, "-n", 20, "-o", events, "--force").succeeded();
    String points = "5.5 0 0 5.5\n5.5 0 0 -5.5\n5.5 3.3 0 4.4\n5.5 -3.3 0 -4.4\n";
    List<String> results = new ArrayList<>();
    for (Invocation call :
        List.of(
            Invocation.of("init", "-"),
            Invocation.withInput(points, "me", card, "--momenta", "-"),
            Invocation.of("check", events),
            Invocation.of("merge", events, "-o", "-"),
            Invocation.of("report", events, "-o", page))) {
      results.add(call.succeeded().out());
    }
    results.add(Files.readString(events));
    results.add(Files.readString(page));
    return results;
  }
}
