package org.cortado.generator.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.cortado.generator.BadInputException;
import org.cortado.lhe.LheIoException;

/**
 * The file format of grids and checkpoints. A file holds a line that names its kind, the format's
 * version (4 bytes), the length of the content (4), the content in zlib's format, and a checksum of
 * all before it (8).
 */
public enum StoredFormat {
  GRID(Deflater.BEST_SPEED, "delete it to adapt anew, or give --grid another name"),

  /** A checkpoint is not compressed, since it is written often. */
  CHECKPOINT(Deflater.NO_COMPRESSION, "delete it to start afresh");

  /**
   * The version of the format. It rises only when older releases would misread a file; they ignore
   * entries that they do not know.
   */
  private static final int VERSION = 1;

  private static final int BUFFER = 1 << 16;
  private static final int MAX_BYTES = 1 << 30;

  /**
   * What a file holds.
   *
   * @param id its checksum, which tells it from other files
   */
  public record StoredFile(StoredValues saved, String id) {}

  private final int compression;
  private final String remedy;

  StoredFormat(int compression, String remedy) {
    this.compression = compression;
    this.remedy = remedy;
  }

  /** Writes a file's bytes. It encodes twice, first for the length, to hold no copy in memory. */
  public void write(StoredValues saved, OutputStream out) throws IOException {
    DataOutputStream counter = new DataOutputStream(OutputStream.nullOutputStream());
    pack(saved, counter);
    if (counter.size() > MAX_BYTES) {
      throw new IOException("it would be larger than 1 GB");
    }
    CheckedOutputStream first = new CheckedOutputStream(out, new CRC32C());
    CheckedOutputStream second = new CheckedOutputStream(first, new CRC32());
    second.write(
        ByteBuffer.allocate(headLength())
            .put(firstLine())
            .putInt(VERSION)
            .putInt(counter.size())
            .array());
    pack(saved, second);
    out.write(
        ByteBuffer.allocate(Long.BYTES)
            .putLong(both(first.getChecksum(), second.getChecksum()))
            .array());
  }

  private void pack(StoredValues saved, OutputStream out) throws IOException {
    Deflater deflater = new Deflater(compression);
    try {
      DeflaterOutputStream packed = new DeflaterOutputStream(out, deflater, BUFFER);
      DataOutputStream data = new DataOutputStream(new BufferedOutputStream(packed, BUFFER));
      BinaryEncoding.write(saved, data);
      data.flush();
      packed.finish();
    } finally {
      deflater.end();
    }
  }

  /** Reads a file, or throws a {@link BadInputException} that names it. */
  public StoredFile read(Path file) {
    FileOrigin origin = origin(file.toString());
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(origin.name() + " is not a file; name one");
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      long size = Files.size(file);
      in.mark(headLength());
      checkHead(in.readNBytes(headLength()), size, origin);
      in.reset();
      byte[] bytes = new byte[(int) size];
      in.readNBytes(bytes, 0, bytes.length);
      return decode(bytes, file.toString());
    } catch (IOException e) {
      throw new BadInputException(
          String.valueOf(new LheIoException("read " + origin.name(), e).getMessage()));
    }
  }

  StoredFile decode(byte[] file, String name) {
    FileOrigin origin = origin(name);
    checkHead(file, file.length, origin);
    long checksum = checksum(file);
    if (checksum != ByteBuffer.wrap(file).getLong(file.length - Long.BYTES)) {
      throw origin.refusal("was altered or damaged: its checksum is wrong");
    }
    InputStream content =
        new ByteArrayInputStream(file, headLength(), file.length - headLength() - Long.BYTES);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(new InflaterInputStream(content), BUFFER))) {
      return new StoredFile(BinaryEncoding.read(in, origin), HexFormat.of().toHexDigits(checksum));
    } catch (IOException e) {
      throw origin.refusal("is damaged: its content cannot be decoded");
    }
  }

  private void checkHead(byte[] head, long size, FileOrigin origin) {
    byte[] line = firstLine();
    int shown = Math.min(head.length, line.length);
    if (!Arrays.equals(head, 0, shown, line, 0, shown)) {
      // The file may be of value to the user, so the message does not advise deleting it.
      throw new BadInputException(
          origin.name() + " is not a " + word() + " of Cortado's; check the name, or move it away");
    }
    if (head.length < headLength()) {
      throw origin.refusal("is cut off: it has only " + size + " bytes");
    }
    ByteBuffer numbers = ByteBuffer.wrap(head, line.length, 2 * Integer.BYTES);
    int version = numbers.getInt();
    if (version != VERSION) {
      throw origin.refusal(
          "has format version %s, and this Cortado reads version %s, so it is from a later release or damaged"
              .formatted(version, VERSION));
    }
    long expected = headLength() + Integer.toUnsignedLong(numbers.getInt()) + Long.BYTES;
    if (size != expected) {
      throw origin.refusal(
          "is cut off or altered: it has " + size + " bytes, and should have " + expected);
    }
    if (size > Math.min(MAX_BYTES, Runtime.getRuntime().maxMemory() / 4)) {
      throw origin.refusal(
          "is larger than 1 GB or a quarter of the heap, which CORTADO_JAVA_OPTS=-Xmx8g would raise");
    }
  }

  /**
   * The checksum of all but the last 8 bytes: their CRC-32C in the high half, and their CRC-32 in
   * the low half.
   */
  private static long checksum(byte[] file) {
    Checksum first = new CRC32C();
    Checksum second = new CRC32();
    first.update(file, 0, file.length - Long.BYTES);
    second.update(file, 0, file.length - Long.BYTES);
    return both(first, second);
  }

  private static long both(Checksum first, Checksum second) {
    return (first.getValue() << Integer.SIZE) | second.getValue();
  }

  private FileOrigin origin(String name) {
    return new FileOrigin("the " + word() + " " + name, remedy);
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private byte[] firstLine() {
    return "Cortado ".concat(word()).concat("\n").getBytes(US_ASCII);
  }

  private int headLength() {
    return firstLine().length + 2 * Integer.BYTES;
  }
}
