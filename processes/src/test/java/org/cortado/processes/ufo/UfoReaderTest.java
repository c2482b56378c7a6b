package org.cortado.processes.ufo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.cortado.processes.ufo.ToyUfo.FULL;
import static org.cortado.processes.ufo.ToyUfo.changed;
import static org.cortado.processes.ufo.ToyUfo.coupling;
import static org.cortado.processes.ufo.ToyUfo.vertex;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorMonomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UfoReaderTest {
  private static final double G = Math.sqrt(4 * Math.PI * 0.118);

  private static void assertClose(Complex actual, double real, double imag) {
    Complex expected = Complex.ofCartesian(real, imag);
    assertThat(actual.subtract(expected).abs())
        .as("%s against %s", actual, expected)
        .isLessThanOrEqualTo(1e-14 * expected.abs());
  }

  private static List<String> expanded(TensorExpression structure) {
    return structure.expand().stream().map(m -> m.coefficient().real() + "" + m.tensors()).toList();
  }

  @Test
  void particlesHaveMadGraphsNamesAndNoGhostsOrGoldstones() {
    assertThat(FULL.particles())
        .extracting(UfoParticle::pdg, UfoParticle::name, UfoParticle::colour, UfoParticle::charge)
        .containsExactly(
            tuple(21, "g", 8, 0.0),
            tuple(2, "u", 3, 2 / 3.0),
            tuple(-2, "u~", -3, -2 / 3.0),
            tuple(23, "z", 1, 0.0),
            tuple(9000001, "s", 1, 0.0),
            tuple(1000022, "n1", 1, 0.0),
            tuple(9000006, "six", 6, 4 / 3.0),
            tuple(-9000006, "six~", -6, -4 / 3.0),
            tuple(39, "y", 1, 0.0),
            tuple(1000039, "grv", 1, 0.0));
    assertThat(FULL.declaredNames()).containsEntry("uq~", -2);
    assertThat(FULL.particle(-2).orElseThrow().antiname()).isEqualTo("u");
    assertThat(FULL.particle(1000022).orElseThrow().signedMass()).isEqualTo(-50);
    assertThat(FULL.particle(-9000006).orElseThrow().mass()).isEqualTo(400);
    assertThat(FULL.particle(23).orElseThrow().mass()).isEqualTo(91);
    assertThat(FULL.particle(39).orElseThrow().propagating()).isFalse();
    assertThat(FULL.vertices()).extracting(UfoVertex::name).hasSize(8).endsWith("V_8");
  }

  @Test
  void namesKeepTheirCaseWhereItTellsTwoApart() {
    UfoModel model =
        changed(false, "particles.py", "name='Y', antiname='Y'", "name='s', antiname='s'");
    assertThat(model.particles()).extracting(UfoParticle::name).contains("S", "s", "g");
  }

  @Test
  void verticesHoldEachCouplingOfAListAsATerm() {
    UfoVertex vertex = vertex(FULL, "V_2");
    assertThat(vertex.pdgs()).containsExactly(-2, 2, 9000001);
    assertThat(vertex.terms())
        .extracting(UfoTerm::lorentzName, term -> term.coupling().orders())
        .containsExactly(
            tuple("FFS1", Map.of("QED", 1)),
            tuple("FFS1", Map.of("NP", 2)),
            tuple("FFS2", Map.of("DIM8", 1)));
    assertThat(FULL.orders()).hasSize(4).contains(new UfoOrder("QED", 2, -1));
    assertClose(coupling(FULL, "GC_2").value(), 0.6 * Math.sin(0.4), 0.6 * Math.cos(0.4));
  }

  @Test
  void couplingsKnowHowTheyRun() {
    assertThat(coupling(FULL, "GC_1").strongPower()).hasValue(1);
    assertThat(coupling(FULL, "GC_2").strongPower()).hasValue(0);
    assertThat(coupling(FULL, "GC_3").strongPower()).hasValue(2);
    assertThat(coupling(FULL, "GC_10").strongPower()).hasValue(3);
    assertThat(coupling(FULL, "GC_4").strongPower()).isEmpty();
    assertThat(coupling(FULL, "GC_5").strongMonomials()).isEmpty();
    Map<Integer, Complex> sum = coupling(FULL, "GC_4").strongMonomials().orElseThrow();
    assertThat(sum).containsOnlyKeys(0, 3);
    assertClose(sum.get(3), 1e-12, 0);
    assertClose(coupling(FULL, "GC_1").value(), 0, G);
    UfoModel other = FULL.withParameters(Map.of("aS", 0.2));
    for (String name : List.of("GC_1", "GC_2", "GC_3", "GC_4", "GC_5", "GC_10")) {
      Complex plain = coupling(other, name).value();
      assertClose(coupling(FULL, name).valueAt(0.2), plain.real(), plain.imag());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -2**2 + 1/2 + 2**-1                     | -3  | 0
          2**3**2 / 4 / 2 * 3                     | 192 | 0
          cmath.sqrt(-4) + cmath.sqrt(-abs(-9))   | 0   | 5
          (1 + 2j)**2 + 3L                        | 0   | 4
          complex(1, 2).conjugate() + re(3j + 1)  | 2   | -2
          cond(0, 7, 1/0) + ramp(-1, 5)           | 7   | 0
          5 if 0 < gU <= 1 and not gD == 0 else 6 | 5   | 0
          sec(0) + cmath.log(8, 2) + max(1, 2)    | 6   | 0
          """)
  void formulasMeanWhatTheyDoInPython(String formula, double real, double imag) {
    assertClose(
        coupling(changed(false, "couplings.py", "-gO", formula), "GC_8").value(), real, imag);
  }

  @Test
  void structuresTakeInParametersAndFormFactors() {
    assertThat(expanded(vertex(FULL, "V_1").terms().get(0).lorentz()))
        .containsExactly("1.0[Gamma(3,2,-1), ProjM(-1,1)]", "2.0[Gamma(3,2,-1), ProjP(-1,1)]");
    assertThat(expanded(vertex(FULL, "V_3").terms().get(1).colour()))
        .containsExactly("1.0[f(1,-1,-2), f(2,-1,-2)]");
    UfoModel other = FULL.withParameters(Map.of("MS", 2.0, "gU", 0.5));
    TensorMonomial dipole = vertex(other, "V_2").terms().get(2).lorentz().expand().get(0);
    assertThat(dipole.tensors()).hasToString("[Gamma(-1,2,1), P(-1,3)]");
    assertThat(expanded(dipole.denominators().get(0)))
        .containsExactlyInAnyOrder("1.0[]", "-0.25[P(-1,3), P(-1,3)]");
    UfoPropagator propagator = other.particle(23).orElseThrow().propagator().orElseThrow();
    assertThat(expanded(propagator.numerator())).containsExactly("-0.5[Metric(1,2)]");
    assertThat(expanded(propagator.denominator()))
        .contains("1.0[P(-1,id), P(-1,id), P(-2,id), P(-2,id)]");
  }

  @Test
  void whatCannotBeUsedIsRecordedWithItsFileAndLine() {
    assertThat(vertex(FULL, "V_7").refusal().orElseThrow().toString())
        .startsWith("toy/lorentz.py, line 9: FFS3 cannot be used, as the function 'FF'");
    assertThat(vertex(FULL, "V_8").refusal().orElseThrow().toString())
        .contains("toy/parameters.py, line 41", "fortran_loop");
    assertThat(FULL.particle(1000039).orElseThrow().refusal().orElseThrow().exception())
        .hasMessageContainingAll("toy/particles.py", "spin 3/2");
    assertThat(FULL.vertices().stream().filter(v -> v.refusal().isPresent())).hasSize(2);
    assertThat(
            coupling(FULL.withParameters(Map.of("MS", 0.0)), "GC_3")
                .refusal()
                .orElseThrow()
                .cause())
        .contains("divides by zero");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P(-1,1)                         | no partner
          P(-1,1)*(P(-1,2) + 1)           | same summed indices
          P(1003,4)                       | belongs to no leg
          Metric(1)                       | needs 2 arguments
          cmath.exp(P(-1,1)**2)           | rationally
          G*Metric(1003,2003)             | only couplings can run
          external                        | Fortran
          (Mass(1) + Mass(2))**32         | limit
          1 +                             | ends too soon
          """)
  void aBadStructureRefusesItsVertexAlone(String structure, String cause) {
    UfoModel model = changed(false, "lorentz.py", "P(1003,1)*P(2003,2)", structure);
    assertThat(vertex(model, "V_4").refusal().orElseThrow().toString()).contains("line 13", cause);
    assertThat(vertex(model, "V_1").refusal()).isEmpty();
  }

  @Test
  void cyclesAreRefused() {
    UfoModel parameters = changed(false, "parameters.py", "'G**2'", "'G2 + 1'");
    assertThat(vertex(parameters, "V_3").refusal().orElseThrow().cause()).contains("on itself");
    UfoModel functions =
        changed(false, "function_library.py", "z.conjugate()", "complexconjugate(z)");
    assertThat(vertex(functions, "V_2").refusal().orElseThrow().cause()).contains("too deeply");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for p in [P.S]: Vertex('V', [p, p, p], ['1'], [ONE], {(0, 0): C.GC_7})",
        "all_vertices.remove(V_1)",
        "V_1.couplings[(0, 0)] = C.GC_2",
        "V_1.particles.append(P.S)",
        "del V_1",
        "exec('x = 1')",
        "more = [Vertex(name=n) for n in 'ab']",
        "if os.getenv('X'): pass",
        "V = Vertex('V', [P.S, P.S, P.missing], ['1'], [ONE], {(0, 0): C.GC_7})",
        "V = Vertex('V', [P.S, P.S, P.S], ['1'], [ONE], {(0, 1): C.GC_7})",
        "x = 'never closed"
      })
  void codeThatCouldChangeTheModelIsAnError(String statement) {
    assertThatThrownBy(() -> changed(false, "vertices.py", "\nif conf", statement + "\nif conf"))
        .isInstanceOf(ProcessException.class)
        .hasMessageStartingWith("toy/vertices.py, line 21: ");
  }

  @Test
  void otherCodeIsPassedOver() {
    String code =
        "import os, sys\nprint 'x', 1\nos.getcwd()\nf = lambda x: x\nfor i in (1, 2):\n\tj = i\n";
    assertThat(changed(false, "vertices.py", "\nif conf", code + "if conf").vertices()).hasSize(8);
    assertThat(changed(false, "configuration.py", "False", "True").vertices()).hasSize(9);
  }

  @Test
  void smallFilesCannotAskForUnboundedWork() {
    String doubling = "s = 'xx'\n" + "s = s + s\n".repeat(40);
    assertThatThrownBy(() -> changed(false, "vertices.py", "\nif conf", doubling + "if conf"))
        .hasMessageContaining("limit of 20 MB");
    String deep = "(".repeat(5000) + "1" + ")".repeat(5000);
    assertThat(
            vertex(changed(false, "couplings.py", "-gO", deep), "V_6")
                .refusal()
                .orElseThrow()
                .cause())
        .contains("100 levels");
    String flat = "1" + " + 1".repeat(49_999);
    assertClose(coupling(changed(false, "couplings.py", "-gO", flat), "GC_8").value(), 50_000, 0);
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, CRLF", "UTF-8, CR", "UTF-16, LF"})
  void anyEncodingAndLineEndsGiveTheSameModel(String encoding, String ends) {
    Map<String, byte[]> files = FULL.files();
    String end = ends.replace("CR", "\r").replace("LF", "\n");
    String start = encoding.equals("UTF-8") ? "\ufeff" : "";
    files.replaceAll(
        (name, bytes) ->
            (start + new String(bytes, UTF_8) + "# Universit\u00e9")
                .replace("\n", end)
                .getBytes(Charset.forName(encoding)));
    UfoModel model = UfoReader.read("toy", files, Optional.empty());
    assertThat(model.particles()).isEqualTo(FULL.particles());
    assertThat(model.vertices()).hasToString(FULL.vertices().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for p in [P.S]: p.mass = 0",
        "for v in all_couplings: v.value = '0'",
        "C.GC_1.value *= 2",
        "all_particles.pop()"
      })
  void codeThatReachesIntoAnotherModuleIsRefused(String code) {
    assertThatThrownBy(() -> changed(false, "vertices.py", "V_2 = ", code + "\nV_2 = "))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining("vertices.py, line 8");
  }

  @Test
  void partsThatAreLeftOutAreNamedByCopiesToo() {
    Map<String, byte[]> files =
        changed(true, "vertices.py", "[P.S, P.S, P.S]", "[P.S, P.S]").files();
    files.put(
        "running.py",
        "R = Running(name='R', run_objects=[[P.gU, P.aS]], value='1')".getBytes(UTF_8));
    UfoModel model = UfoReader.read("toy", files, Optional.empty());
    assertThat(UfoReader.read("toy", model.files(), Optional.empty()).warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("toy/running.py"),
            second -> assertThat(second).contains("two legs", "V_8"));
  }
}
