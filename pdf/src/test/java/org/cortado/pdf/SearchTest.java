package org.cortado.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
  @TempDir Path folder;

  @Test
  void byNameMemberIdAndFolder() throws IOException {
    Path set = new TestSet().write(folder);
    PdfStore store = TestSet.store(folder);
    for (String spec : List.of("Toy/3", "900103", "900100/3", set + "/3")) {
      Pdf pdf = store.open(spec, Backend.AUTO).selected();
      assertThat(List.of(pdf.name(), pdf.member(), pdf.lhapdfId()))
          .isEqualTo(List.of("Toy", 3, 900103));
    }
    Path renamed = Files.move(set, folder.resolve("my copy"));
    assertThat(store.open(renamed + "/", Backend.AUTO).members())
        .extracting(Pdf::member)
        .containsExactly(0, 1, 2, 3, 4);
  }

  @Test
  void foldersAreSearchedInTheOrderOfLhapdf() {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Path home = folder.resolve(".local/share/LHAPDF");
    List.of(first, second, home).forEach(new TestSet()::write);
    assertThat(source(Map.of("LHAPDF_DATA_PATH", "/absent:" + first + ":" + second)))
        .startsWith(first.toString());
    assertThat(source(Map.of("LHAPDF_DATA_PATH", second.toString(), "LHAPATH", first.toString())))
        .startsWith(second.toString());
    assertThat(source(Map.of("LHAPATH", first.toString()))).startsWith(first.toString());
    assertThat(source(Map.of("HOME", folder.toString()))).startsWith(home.toString());
    assertThat(new PdfStore(Map.of("LHAPDF_DATA_PATH", first + "::")).folders())
        .containsExactly(first);
  }

  @Test
  void theIndexAndTheConfigurationOfLhapdfAreUsed() throws IOException {
    new TestSet().without("SetIndex").write(folder);
    PdfStore store = TestSet.store(folder);
    assertThat(store.open("Toy/2", Backend.AUTO).selected().lhapdfId()).isZero();
    Files.writeString(folder.resolve("pdfsets.index"), "500 Toy 1\n600 Other 1\n");
    Files.writeString(folder.resolve("lhapdf.conf"), "ForcePositive: 1\n");
    Pdf pdf = store.open("502", Backend.AUTO).selected();
    assertThat(pdf.member()).isEqualTo(2);
    assertThat(pdf.mayBeNegative()).isFalse();
    assertThatThrownBy(() -> store.open("601", Backend.AUTO))
        .hasMessageContaining("cortado pdf install Other");
    assertThatThrownBy(() -> store.open("505", Backend.AUTO)).hasMessageContaining("id 505");
  }

  @Test
  void theListSkipsADamagedSetAndSaysSo() throws IOException {
    new TestSet().write(folder);
    Files.writeString(Files.createDirectory(folder.resolve("Bad")).resolve("Bad.info"), "a: [");
    List<String> problems = new ArrayList<>();
    assertThat(TestSet.store(folder).list(problems::add))
        .extracting(PdfSet::name)
        .containsExactly("cteq6l1", "Toy");
    assertThat(problems).singleElement().asString().contains("Bad.info");
  }

  @Test
  void flavoursThatContradictTheRunGiveAWarning() {
    PdfSet set = Pdfs.open(new TestSet().write(folder).toString(), Backend.AUTO);
    assertThat(set.flavourWarnings(4)).isEmpty();
    assertThat(set.flavourWarnings(5)).singleElement().asString().contains("no b", "flavours: 4");
    assertThat(set.flavourWarnings(2)).singleElement().asString().contains("s or c");
  }

  private static String source(Map<String, String> environment) {
    return new PdfStore(environment).open("Toy", Backend.AUTO).source();
  }
}
