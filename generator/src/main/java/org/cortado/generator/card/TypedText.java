package org.cortado.generator.card;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.cortado.generator.BadInputException;
import org.cortado.processes.syntax.Typography;

/** Reads text files as editors on any system save them. */
public final class TypedText {
  private TypedText() {}

  /**
   * The file's text with plain signs and line ends.
   *
   * @param what names the file in messages, such as "run card"
   */
  public static String read(Path file, String what, int maxBytes) {
    try (InputStream in = Files.newInputStream(file)) {
      String name = "the " + what + " " + file;
      requireSmall(Files.size(file), name, maxBytes);
      return read(in, name, maxBytes);
    } catch (NoSuchFileException e) {
      throw new BadInputException("the " + what + " " + file + " does not exist; check its name");
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BadInputException("cannot read the " + what + " " + file + ": " + reason);
    }
  }

  /** Reads a stream's text with plain signs and line ends, and leaves the stream open. */
  public static String read(InputStream in, String name, int maxBytes) throws IOException {
    byte[] bytes = in.readNBytes(maxBytes + 1);
    requireSmall(bytes.length, name, maxBytes);
    String text = plain(decode(bytes));
    if (text.chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\t')) {
      throw new BadInputException(name + " is not plain text; save it as text in UTF-8");
    }
    // Text copied from a web page may bring its code fence.
    return text.replaceAll("(?m)^```\\w* *$", "");
  }

  private static void requireSmall(long bytes, String name, int maxBytes) {
    if (bytes > maxBytes) {
      String limit = maxBytes < 1_000_000 ? maxBytes / 1000 + " kB" : maxBytes / 1_000_000 + " MB";
      throw new BadInputException(
          name + " is larger than " + limit + ", the limit; is it the right file?");
    }
  }

  static String plain(String text) {
    // Old DOS editors end a file with Ctrl-Z.
    return Typography.plain(text).replace("\u001a", "").replaceAll("\r{1,2}\n|\\R", "\n");
  }

  private static String decode(byte[] bytes) {
    // UTF-16 shows by its byte-order mark, or by the zero byte of its first ASCII character.
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || bytes[1] == 0) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || bytes[0] == 0) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    // A file that two editors have touched may be UTF-8 in all but a few bytes.
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      // A byte that is not UTF-8 is read as Windows-1252. Outside comments it can only be a quote,
      // a dash or a space, which the Windows code pages share.
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }
}
