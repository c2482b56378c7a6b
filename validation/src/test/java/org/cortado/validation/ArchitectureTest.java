package org.cortado.validation;

import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final String SIMD = "org.cortado.processes.simd";
  private static final Set<String> PUBLIC_PACKAGES =
      Set.of("org.cortado.api", "org.cortado.lhe", "org.cortado.pdf");
  private static final JavaClasses CLASSES = load();

  private static JavaClasses load() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .withImportOption(location -> !location.contains("jmh_generated"))
        .importPackages("org.cortado");
  }

  @Test
  void onlyTheGeneratorJoinsTheModules() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("processes")
        .definedBy("org.cortado.processes..")
        .layer("pdf")
        .definedBy("org.cortado.pdf..")
        .layer("lhe")
        .definedBy("org.cortado.lhe..")
        .layer("generator")
        .definedBy("org.cortado.generator..")
        .layer("api")
        .definedBy("org.cortado.api")
        .layer("validation")
        .definedBy("org.cortado.validation..")
        .whereLayer("api")
        .mayOnlyAccessLayers("generator", "processes", "pdf", "lhe")
        .whereLayer("processes")
        .mayNotAccessAnyLayer()
        .whereLayer("pdf")
        .mayNotAccessAnyLayer()
        .whereLayer("lhe")
        .mayNotAccessAnyLayer()
        .whereLayer("generator")
        .mayOnlyAccessLayers("processes", "pdf", "lhe")
        .check(CLASSES);
  }

  /** What users can reach must not tie a release to an internal class. */
  @Test
  void publicSignaturesNameNothingInternal() {

    Set<String> named = new HashSet<>();
    for (JavaClass type : CLASSES) {
      if (PUBLIC_PACKAGES.contains(type.getPackageName()) && type.getModifiers().contains(PUBLIC)) {
        Stream.concat(
                type.getAllClassesSelfIsAssignableTo().stream(),
                type.getMembers().stream()
                    .filter(member -> member.getModifiers().contains(PUBLIC))
                    .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
            .map(JavaClass::getPackageName)
            .filter(name -> !name.isEmpty() && !name.startsWith("java."))
            .forEach(named::add);
      }
    }
    assertThat(named).isEqualTo(PUBLIC_PACKAGES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.cortado.pdf.internal.., org.cortado.pdf..",
    "org.cortado.lhe.internal.., org.cortado.lhe..",
    "org.cortado.generator.cli.., org.cortado.generator.cli..",
    "org.objectweb.asm.., " + SIMD,
    "com.sun.jna.., org.cortado.pdf.internal.lhapdf",
    "jakarta.xml.bind.., org.cortado.lhe.internal.."
  })
  void packagesHaveOneUser(String used, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"processes", "generator", "validation", "pdf.internal", "lhe.internal"})
  void packagesHaveNoCycles(String parent) {
    slices().matching("org.cortado." + parent + ".(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyStoredFilesAndRunsKnowOfEditions() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..generator.legacy", "..generator.grid", "..generator.checkpoint", "..generator.run")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..generator.legacy")
        .check(CLASSES);
  }

  /** The names of the public packages are frozen, so they may repeat. */
  @Test
  void noTwoInternalTypesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(type -> !PUBLIC_PACKAGES.contains(type.getPackageName()))
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.isEmpty() && !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  /** Generated kernels name the Vector API in strings, so the class files are searched. */
  @Test
  void vectorApiStaysInOnePackage() throws IOException {
    Set<String> users = new HashSet<>();
    for (JavaClass type : CLASSES) {
      try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
        String text = new String(in.readAllBytes(), ISO_8859_1).replace('/', '.');
        if (text.contains("jdk.incubator.vector.")) {
          users.add(type.getPackageName());
        }
      }
    }
    assertThat(users).containsExactly(SIMD);
  }
}
