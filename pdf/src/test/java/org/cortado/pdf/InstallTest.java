package org.cortado.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs from a server on loopback, which stands in for LHAPDF's. */
class InstallTest {
  @TempDir Path folder;
  private Path original;
  private Path sets;
  private HttpServer server;
  private String address;
  private PdfStore store;
  private volatile byte[] served;
  private final List<Double> fractions = new ArrayList<>();

  @BeforeEach
  void serve() throws IOException {
    original = new TestSet().write(folder.resolve("original"));
    sets = folder.resolve("sets");
    served = tarball();
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::answer);
    server.start();
    address = "http://127.0.0.1:" + server.getAddress().getPort();
    store = new PdfStore(Map.of("LHAPDF_DATA_PATH", sets + "::", "CORTADO_PDF_SERVER", address));
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      switch (exchange.getRequestURI().getPath()) {
        case "/Toy.tar.gz", "/Other.tar.gz" -> {
          exchange.sendResponseHeaders(200, served.length);
          exchange.getResponseBody().write(served);
        }
        case "/moved" -> redirect(exchange, "/Toy.tar.gz");
        case "/loop" -> redirect(exchange, "/loop");
        default -> exchange.sendResponseHeaders(404, -1);
      }
    }
  }

  private static void redirect(HttpExchange exchange, String path) throws IOException {
    exchange.getResponseHeaders().add("Location", path);
    exchange.sendResponseHeaders(302, -1);
  }

  private Path install(String source, boolean replace) {
    return store.install(source, null, replace, (n, total) -> fractions.add((double) n / total));
  }

  private void refused(String source, String... words) {
    assertThatThrownBy(() -> install(source, false))
        .isInstanceOf(PdfException.class)
        .hasMessageContainingAll(words)
        .hasMessageNotContainingAny(".incomplete", "--force");
    assertThat(sets).isEmptyDirectory();
  }

  @Test
  void byNameUrlAndFile() throws IOException {
    Path file = Files.write(folder.resolve("download.tgz"), served);
    for (String source : List.of("Toy", address + "/moved", file.toString(), "" + file.toUri())) {
      fractions.clear();
      assertThat(install(source, true)).isEqualTo(sets.resolve("Toy"));
      assertThat(fractions).isSorted().endsWith(1.0);
      assertThat(sets.toFile().list()).containsExactly("Toy");
      assertThat(TestSet.memberFile(sets.resolve("Toy"), 4))
          .hasSameBinaryContentAs(TestSet.memberFile(original, 4));
    }
    assertThat(store.open("Toy", Backend.AUTO).members()).hasSize(5);
  }

  @Test
  void anInstalledSetSurvivesARefusalAndAFailure() {
    install("Toy", false);
    assertThatThrownBy(() -> install("Toy", false)).hasMessageContaining("--force");
    served = Arrays.copyOf(served, served.length / 2);
    assertThatThrownBy(() -> install("Toy", true)).hasMessageContaining("Nothing was installed");
    assertThat(sets.toFile().list()).containsExactly("Toy");
    assertThat(store.open("Toy", Backend.AUTO).members()).hasSize(5);
  }

  @Test
  void aFolderOfOtherThingsIsNeverReplaced() throws IOException {
    Path notes = Files.createFile(Files.createDirectories(sets.resolve("Toy")).resolve("notes"));
    assertThatThrownBy(() -> install("Toy", true)).hasMessageContaining("is not a PDF set");
    assertThat(notes).exists();
  }

  @Test
  void aFailedDownloadLeavesNothing() throws IOException {
    refused("Absent", address + "/Absent.tar.gz", "404");
    refused("Other", "holds the set Toy, not Other");
    refused(address + "/loop", "redirects too often");
    refused(folder + "/absent.tar.gz", "There is no file");
    served[served.length - 6] ^= 1;
    refused("Toy", "not a complete .tar.gz");
    served = new byte[] {'<', 'h', 't', 'm', 'l', '>'};
    refused("Toy", "not a complete .tar.gz");
    Files.delete(TestSet.memberFile(original, 3));
    served = tarball();
    refused("Toy", "faulty set", "Toy/Toy_0003.dat is missing");
  }

  @Test
  void nothingIsUnpackedOutsideTheSet() throws IOException {
    Path stray = folder.resolve("stray");
    for (String name : List.of("Toy/../../../stray", stray.toString(), "Second/stray", "stray")) {
      served = tarball(new TarArchiveEntry(name, true));
      refused("Toy", name, "outside the set's folder");
      assertThat(stray).doesNotExist();
    }
    TarArchiveEntry link = new TarArchiveEntry("Toy/link", TarConstants.LF_SYMLINK);
    link.setLinkName(folder.toString());
    served = tarball(link);
    refused("Toy", "Toy/link", "is a link");
  }

  private byte[] tarball(TarArchiveEntry... extras) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(new GZIPOutputStream(bytes));
        Stream<Path> files = Files.list(original)) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Path file : files.sorted().toList()) {
        tar.putArchiveEntry(new TarArchiveEntry(file, "./Toy/" + file.getFileName()));
        Files.copy(file, tar);
        tar.closeArchiveEntry();
      }
      for (TarArchiveEntry extra : extras) {
        tar.putArchiveEntry(extra);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }
}
