package org.cortado.generator.card;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.cortado.generator.BadInputException;
import org.cortado.processes.syntax.Spelling;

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
      return read(in, "the " + what + " " + file, maxBytes);
    } catch (NoSuchFileException e) {
      throw new BadInputException("the " + what + " " + file + " does not exist; check its name");
    } catch (IOException e) {
      String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BadInputException("cannot read the " + what + " " + file + ": " + reason);
    }
  }

  /** The same for a stream, which stays open. */
  public static String read(InputStream in, String name, int maxBytes) throws IOException {
    byte[] bytes = in.readNBytes(maxBytes + 1);
    if (bytes.length > maxBytes) {
      throw new BadInputException(
          name + " is larger than " + maxBytes / 1000 + " kB, the limit; is it the right file?");
    }
    String text = plain(decode(bytes));
    if (text.chars().anyMatch(c -> c < ' ' && c != '\n' && c != '\t')) {
      throw new BadInputException(name + " is not plain text; save it as text in UTF-8");
    }
    return text;
  }

  static String plain(String text) {
    // Old DOS editors end a file with Ctrl-Z.
    return Spelling.plain(text).replace("\u001a", "").replaceAll("\r+\n|\\R", "\n");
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
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      // Outside comments only quotes, dashes and spaces can be non-ASCII; code pages share those.
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
