package org.cortado.pdf.internal.install;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cortado.pdf.PdfException;

/** The bytes of a tarball, from a server or a file, with reports of how far they have come. */
final class Download extends InputStream {
  private static final int TIMEOUT_MILLISECONDS = 30_000;
  private static final int MOST_REDIRECTS = 5;

  private final InputStream in;
  private final long total;
  private final DownloadListener progress;
  private long count;

  private Download(InputStream in, long total, DownloadListener progress) {
    this.in = in;
    this.total = total;
    this.progress = progress;
  }

  static Download of(Path file, DownloadListener progress) {
    if (!Files.isRegularFile(file)) {
      throw new PdfException(
          "There is no file %s. Give a set's name, or the URL or path of its tarball."
              .formatted(file.toAbsolutePath()));
    }
    try {
      long size = Files.size(file);
      return new Download(Files.newInputStream(file), size, progress);
    } catch (IOException e) {
      throw new PdfException("Cannot read " + file + ". Make it readable.", e);
    }
  }

  static Download of(String url, DownloadListener progress) {
    try {
      URI uri = new URI(url);
      if ("file".equals(uri.getScheme())) {
        return of(Path.of(uri), progress);
      }
      for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
        HttpURLConnection connection = connect(uri);
        int status = connection.getResponseCode();
        if (status == HttpURLConnection.HTTP_OK) {
          long size = connection.getContentLengthLong();
          return new Download(connection.getInputStream(), size, progress);
        }
        String location = connection.getHeaderField("Location");
        connection.disconnect();
        if (status / 100 != 3 || location == null) {
          throw failure(url, "the server answered with status " + status);
        }
        URI next = uri.resolve(location);
        if ("https".equals(uri.getScheme()) && !"https".equals(next.getScheme())) {
          throw failure(url, "it redirects to the insecure " + next);
        }
        uri = next;
      }
      throw failure(url, "it redirects too often");
    } catch (UnknownHostException e) {
      throw failure(url, "the host is unknown or out of reach");
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      throw failure(url, String.valueOf(e.getMessage()));
    }
  }

  private static HttpURLConnection connect(URI uri) throws IOException {
    if (uri.getHost() == null
        || !(uri.toURL().openConnection() instanceof HttpURLConnection connection)) {
      throw new IOException(uri + " is not an http or https address");
    }
    // Java would not follow the common redirect from http to https.
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(TIMEOUT_MILLISECONDS);
    connection.setReadTimeout(TIMEOUT_MILLISECONDS);
    return connection;
  }

  private static PdfException failure(String url, String reason) {
    return new PdfException(
        ("Cannot download %s: %s. Check the name (case matters) and the network, or fetch the"
                + " tarball by other means and give its path.")
            .formatted(url, reason));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = in.read(buffer, offset, length);
    if (read > 0) {
      count += read;
      progress.update(count, total);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
