package org.cortado.lhe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cortado.lhe.LheHeader.MadGraphCards;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MadGraphCardsTest {
  @TempDir Path folder;

  @Test
  void arrowsStayAndMarkupIsTextAndOnlyProcessesHaveFourWordsInInit() throws IOException {
    MadGraphCards cards =
        new MadGraphCards(
            "Block mass\n  6 173 # mt", "generate p p > z\n</header> <event> & ]]>", "");
    LheHeader header =
        new LheHeader(
            "Cortado", "1", List.of(1L), "", List.of(), List.of(), List.of(), List.of(), cards);
    Path path =
        Samples.write(
            folder.resolve("a.lhe"), header, Samples.init(1, 0), Samples.events(1, 1, 1, false));
    List<String> lines = Files.readAllLines(path);
    assertThat(lines)
        .containsSubsequence("<slha>", "</slha>", "generate p p > z", "</header>")
        .doesNotContain("<MGRunCard>");
    assertThat(lines.subList(lines.indexOf("<init>"), lines.indexOf("</init>")))
        .filteredOn(line -> line.split(" +", -1).length == 4)
        .containsExactly("1 0 1 1");
    try (LheReader reader = LheReader.open(path)) {
      assertThat(reader.header()).isEqualTo(header);
    }
    assertThat(LheChecker.check(path, finding -> {})).isEqualTo(new LheChecker.Result(1, 0, 0));
  }
}
