package org.cortado.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each mistake names its file and its remedy, and neither back end takes the JVM down. */
@ParameterizedClass
@EnumSource(names = {"JAVA", "LHAPDF"})
class BadInputTest {
  @Parameter Backend backend;
  @TempDir Path folder;

  @BeforeEach
  void needsTheLibrary() {
    if (backend == Backend.LHAPDF) {
      RealLibrary.require();
    }
  }

  private void refused(String spec, String... words) {
    assertThatThrownBy(() -> TestSet.store(folder).open(spec, backend))
        .isInstanceOf(PdfException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aMissingSetOrMember() throws IOException {
    Path set = new TestSet().write(folder);
    refused("toy", "toy/toy.info", folder.toString(), "Did you mean Toy?", "pdf install toy");
    refused("Toy/5", "no member 5", "members 0 to 4");
    refused("Toy/-1", "numbered from 0");
    refused("123", "id 123", "cortado pdf list");
    refused(folder + "/none", folder + "/none/none.info");
    refused(" ", "Name a PDF set");
    Files.delete(TestSet.memberFile(set, 2));
    Files.delete(TestSet.memberFile(set, 4));
    refused("Toy/2", TestSet.memberFile(set, 2) + " is missing", "install --force");
    assertThatThrownBy(() -> TestSet.store(folder).open("Toy", backend).members())
        .hasMessageContaining("Toy_0002.dat");
  }

  @Test
  void aGridThatIsCutOffAnywhere() throws IOException {
    Path file = TestSet.memberFile(new TestSet().write(folder), 0);
    String whole = Files.readString(file);
    int[] cuts = new SplittableRandom(3).ints(60, 0, whole.length() - 2).toArray();
    cuts[0] = 0;
    cuts[1] = whole.length() - 4;
    cuts[2] = whole.indexOf("---", 100) + 4;
    cuts[3] = whole.indexOf("---") + 4;
    for (int cut : cuts) {
      Files.writeString(file, whole.substring(0, cut));
      refused("Toy", file.toString(), "cut off", "install --force");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "' 0.0 ', ' nan ', '''nan'' is not a number'",
    "' 0.0 ', ' 1e999 ', '''1e999'' is not a number'",
    "' 0.0 ', ' 1.0D-3 ', '''1.0D-3'' is not a number'",
    "' 0.0 ', ' ', line 51: found 9 values for 10 flavours",
    "4.000000e-05, 4.000000e-06, line 4: the x knot 4.0E-6 is out of order",
    "4.000000e-05, 5.000000e-05, the x knots differ",
    "4.500000e.00 9, 3.500000e+00 9, starts below Q = 4.5",
    "21 -4, 21 21, different PDG codes",
    "lhagrid1, lhagrid2, Format must be lhagrid1"
  })
  void aDamagedGrid(String old, String replacement, String message) throws IOException {
    Path file = TestSet.memberFile(new TestSet().write(folder), 0);
    TestSet.edit(file, text -> text.replaceFirst(old, replacement));
    refused("Toy", file.toString(), message);
  }

  @ParameterizedTest
  @CsvSource({
    "AlphaS_Vals, '', lacks the key AlphaS_Vals",
    "AlphaS_Qs, '', lacks the key AlphaS_Qs",
    "AlphaS_Type, '', AlphaS_Type",
    "AlphaS_Type, ode, lacks the key AlphaS_MZ",
    "AlphaS_Type, analytic, lacks the key AlphaS_Lambda5",
    "AlphaS_Type, table, 'one of ipol, ode, analytic'",
    "AlphaS_Vals, '[0.3, 0.2]', 8 positive numbers",
    "AlphaS_Qs, '[3, 2]', ascending",
    "NumMembers, '', lacks the key NumMembers",
    "NumMembers, many, NumMembers must be numeric",
    "ForcePositive, 3, from 0 to 2",
    "Interpolator, spline, logcubic",
    "Flavors, '[1, 2]', Flavors must be those of the grid",
    "SetDesc, 'a: b', 'line 1: the metadata is not valid YAML'"
  })
  void badMetadata(String key, String value, String message) {
    TestSet set = value.isEmpty() ? new TestSet().without(key) : new TestSet().with(key, value);
    refused("Toy", set.write(folder).resolve("Toy.info").toString(), message);
  }

  @Test
  void aLibraryThatWillNotLoadMattersOnlyToItsBackEnd() throws IOException {
    String set = new TestSet().write(folder).toString();
    Path text = Files.writeString(folder.resolve("text.so"), "not a library");
    Path other = Path.of(System.getProperty("java.home"), "lib", System.mapLibraryName("zip"));
    for (Path library : List.of(folder.resolve("absent.so"), text, other)) {
      PdfStore store = new PdfStore(Map.of(RealLibrary.SETTING, library.toString()));
      assertThat(store.open(set, Backend.AUTO).size()).isEqualTo(5);
      assertThatThrownBy(() -> store.open(set, Backend.LHAPDF))
          .isInstanceOf(PdfException.class)
          .hasMessageContainingAll(library.toString(), RealLibrary.SETTING, "java back end");
    }
  }
}
