package org.cortado.validation.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;
import org.cortado.processes.ufo.UfoReader;
import org.cortado.processes.ufo.UfoTerm;
import org.cortado.processes.ufo.UfoVertex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UfoFuzzTest {
  private static final String MODEL =
      """
      import cmath, couplings as C
      from lorentz import *
      f = Function('f', ('x',), 'x.real if x > 0 else cmath.log(x)')
      aS = Parameter('aS', 'external', 'real', 0.1, 'a', 'SMINPUTS', [3])
      M = Parameter('M', 'external', 'real', 9/2, 'M', lhablock='MASS', lhacode=[99])
      W = Parameter('W', 'external', 'real', 'Auto', 'W', 'DECAY', [99])
      G = Parameter('G', 'internal', 'complex', '2*cmath.sqrt(aS*cmath.pi)', r'\\g')
      D = Propagator('D', "P('m',id)**2" + "*M", "Mass(id)**2 - 1j")
      F = FormFactor('F', 'real', '1/(M - P(-1,1)*P(-1,2))')
      q = Particle(99, 'q', 'q~', 2, 3, M, W, 'q', 'q', 2/3, propagator=D)
      try:
        g = Particle(21, 'g', 'g', 3, 8, 'ZERO', 'ZERO', 'g', 'g', 0, goldstone=False)
      except ImportError: pass
      QCD = CouplingOrder('QCD', 99, 1)
      c = Coupling('c', 'complex(0,1)*G**2/f(M) + G', {'QCD': 1})
      L = Lorentz('L', [2, 2, 3], 'F*Gamma(3,2,-1)*(ProjM(-1,1) - PSlash(-1,1,3)/2.)')
      def unused(x):
        return x
      if not False:
        V = Vertex('V', [q.anti(), q, g], ['T(3,2,1)'], [L], {(0, 0): [c]})
      """;
  private static final String CARD =
      "Block SMINPUTS\n 3 0.13 # aS\nBLOCK mass\n 99 9.999999e-1\nDECAY 99 1D0\n 1.0 2 99 21\n";

  @TempDir static Path folder;

  static Stream<Arguments> models() {
    return Inputs.of(MODEL);
  }

  static Stream<Arguments> cards() {
    return Inputs.of(CARD, CARD.replace("1D0", "Auto").replace("0.13", "0"));
  }

  static Stream<Arguments> archives() throws IOException {
    ByteArrayOutputStream tarBytes = new ByteArrayOutputStream();
    ByteArrayOutputStream zipBytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(tarBytes);
        ZipArchiveOutputStream zip = new ZipArchiveOutputStream(zipBytes)) {
      for (Map.Entry<String, byte[]> file : files(MODEL.getBytes(UTF_8), CARD).entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry("toy/" + file.getKey());
        entry.setSize(file.getValue().length);
        add(tar, entry, file.getValue());
        add(zip, new ZipArchiveEntry(file.getKey()), file.getValue());
      }
    }
    return Stream.of(tarBytes, zipBytes).map(bytes -> Arguments.of((Object) bytes.toByteArray()));
  }

  private static <E extends ArchiveEntry> void add(
      ArchiveOutputStream<E> archive, E entry, byte[] content) throws IOException {
    archive.putArchiveEntry(entry);
    archive.write(content);
    archive.closeArchiveEntry();
  }

  @Test
  void theSeedIsAModel() {
    UfoModel model =
        UfoReader.read("toy", files(MODEL.getBytes(UTF_8), CARD), Optional.of("default"));
    assertThat(model.vertices()).singleElement().matches(vertex -> vertex.refusal().isEmpty());
    assertThat(model.particles()).hasSize(3).allMatch(particle -> particle.refusal().isEmpty());
  }

  @MethodSource("models")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void declarations(byte[] input) {
    check(() -> UfoReader.read("toy", files(input, CARD), Optional.empty()));
    check(() -> UfoReader.read("toy", files(input, CARD), Optional.of("default")));
  }

  @MethodSource("cards")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void card(byte[] input) {
    Map<String, byte[]> files = files(MODEL.getBytes(UTF_8), Inputs.text(input));
    check(() -> UfoReader.read("toy", files, Optional.of("default")));
    check(
        () ->
            UfoReader.read("toy", files, Optional.empty())
                .withParameterCard("toy", Inputs.text(input)));
  }

  @MethodSource("archives")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void archive(byte[] input) throws IOException {
    Path archive = Files.write(folder.resolve("toy.tgz"), input);
    check(() -> UfoReader.read(archive, Optional.empty()));
  }

  private static Map<String, byte[]> files(byte[] declarations, String card) {
    Map<String, byte[]> files = new HashMap<>();
    for (String module : List.of("parameters", "couplings", "lorentz", "vertices")) {
      files.put(module + ".py", new byte[0]);
    }
    files.put("particles.py", declarations);
    files.put("restrict_default.dat", card.getBytes(UTF_8));
    return files;
  }

  private static void check(Supplier<UfoModel> reader) {
    UfoModel model;
    try {
      model = reader.get();
    } catch (ProcessException refused) {
      assertThat(refused.getMessage()).containsAnyOf("toy", "limit");
      return;
    }
    for (UfoVertex vertex : model.vertices()) {
      assertThat(vertex.pdgs()).allMatch(pdg -> model.particle(pdg).isPresent());
      for (UfoTerm term : vertex.terms()) {
        if (term.refusal().isEmpty()) {
          term.colour().expand();
          term.lorentz().expand();
          term.coupling().valueAt(0.2);
          assertThat(term.coupling().value().isFinite()).isTrue();
        }
      }
    }
    for (UfoParticle particle : model.particles()) {
      particle.propagator().ifPresent(own -> own.numerator().expand());
      particle.propagator().ifPresent(own -> own.denominator().expand());
    }
    model.warnings();
    model.parameterCard();
    assertThat(model.withParameters(Map.of()).hash()).isEqualTo(model.hash());
  }
}
