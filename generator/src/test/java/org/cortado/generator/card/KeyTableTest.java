package org.cortado.generator.card;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Keeps the manual equal to the code. Run it with -Dcortado.writeDocs=true to renew the manual. */
class KeyTableTest {
  private static final Path MANUAL = Path.of("..", "docs", "run-card.md");

  @Test
  void manualHoldsTheKeysAndThePreset() throws IOException {
    StringBuilder table =
        new StringBuilder("| Key | Default | Values | Meaning |\n|---|---|---|---|\n");
    for (CardKey key : CardKey.values()) {
      String value = key.defaultValue.isEmpty() ? "" : "`" + key.defaultValue + "`";
      table.append(
          "| `%s` | %s | %s | %s |\n".formatted(key.path, value, key.range, key.description));
    }
    String manual = Files.readString(MANUAL);
    String expected = withBlock(manual, "keys", table.toString());
    expected = withBlock(expected, "mc4lhc", "```yaml\n" + Preset.MC4LHC.yaml + "```\n");
    if (Boolean.getBoolean("cortado.writeDocs")) {
      Files.writeString(MANUAL, expected);
    }
    assertThat(MANUAL).as("renew it with -Dcortado.writeDocs=true").hasContent(expected);
  }

  private static String withBlock(String page, String name, String block) {
    assertThat(page).contains("<!-- " + name + ":", "<!-- end of " + name);
    int start = page.indexOf('\n', page.indexOf("<!-- " + name + ":")) + 1;
    int end = page.indexOf("<!-- end of " + name);
    return page.substring(0, start) + "\n" + block + "\n" + page.substring(end);
  }
}
