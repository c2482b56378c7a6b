package org.cortado.pdf.internal.install;

/** Is told how far the reading of a tarball has come. */
@FunctionalInterface
public interface DownloadListener {
  /** Receives the number of bytes read so far, and the total, which is -1 if unknown. */
  void update(long bytes, long total);
}
