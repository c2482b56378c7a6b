package org.cortado.generator.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in headless Chromium, works its controls, and looks at the pixels. */
class BrowserTest {
  private static final String WATCH =
      """
      <script>
      const errors = [];
      addEventListener("error", (event) => errors.push(event.message));
      </script>
      """;

  private static final String PROBE =
      """
      <script>
      const has = (canvas, r, g, b) => {
        const p = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
        for (let i = 0; i < p.length; i += 4) {
          if (p[i + 3] > 200 && Math.abs(p[i] - r) + Math.abs(p[i + 1] - g) + Math.abs(p[i + 2] - b) < 40) return true;
        }
        return false;
      };
      const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
      const picture = () => document.querySelector("canvas").toDataURL();
      (async () => {
        await pause();
        const canvases = [...document.querySelectorAll("canvas")];
        const found = [`panels=${canvases.length}`, `drawn=${canvases.filter((c) => has(c, 213, 94, 0)).length}`];
        found.push(`both=${has(canvases[0], 0, 114, 178) && has(canvases[1], 0, 114, 178)}`);
        for (const change of [() => (controls.axis.value = "linear"), () => (controls.shapes.checked = true), () => (controls.bands.checked = false)]) {
          const before = picture();
          change();
          controls.dispatchEvent(new Event("change"));
          await pause();
          found.push(`changed=${picture() !== before}`);
        }
        charts[0].setCursor({ left: 3, top: 3 });
        found.push(`readout=${document.querySelector(".readout").textContent.split("a.lhe")[0].replace(/ +/g, " ").trim()}`);
        found.push(`loose=${document.querySelectorAll("#loose").length}`, `errors=${errors}`);
        document.title = found.join(" ");
      })();
      </script>
      """;

  @TempDir Path folder;

  @Test
  void everyPlotIsDrawnAndTheControlsWork() throws Exception {
    Optional<Path> chromium =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .map(entry -> Path.of(entry, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    if ("true".equals(System.getenv("CI"))) {
      assertThat(chromium).as("chromium on PATH, which CI must install").isPresent();
    }
    assumeTrue(chromium.isPresent(), "chromium is not on PATH");
    Report report =
        Report.of(
            List.of(
                DijetFiles.write(folder.resolve("a.lhe"), 1, 400, 200),
                DijetFiles.write(folder.resolve("<b id=loose>.lhe"), 2, 300, 120)));
    Path page =
        Files.writeString(
            folder.resolve("report.html"),
            report
                .html()
                .replace("<body>", "<body>" + WATCH)
                .replace("</body>", PROBE + "</body>"));
    // The first bin has 40 of the 400 events and is 10 GeV wide.
    int panels = 2 * report.plots() - 1; // all but the weights have a ratio
    assertThat(titleAfterLoading(chromium.orElseThrow(), page))
        .isEqualTo(
            "panels=%d drawn=%d both=true changed=true changed=true changed=true readout=20 to 30: 0.01 ± 0.0016 loose=0 errors=",
            panels, panels);
  }

  private String titleAfterLoading(Path chromium, Path page) throws Exception {
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("chromium.log");
    // Chromium's sandbox does not start for root, as whom containers run.
    Process browser =
        new ProcessBuilder(
                chromium.toString(),
                "--headless",
                "--no-sandbox",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=1300,900",
                "--virtual-time-budget=5000",
                "--dump-dom",
                page.toUri().toString())
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(browser.waitFor(3, TimeUnit.MINUTES)).as("Chromium ends").isTrue();
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    Matcher title = Pattern.compile("<title>(.*?)</title>").matcher(Files.readString(dom));
    assertThat(title.find()).as(Files.readString(log)).isTrue();
    return title.group(1);
  }
}
