package org.cortado.lhe.internal.text;

/** A piece of a file, with its tags, and the line on which it starts. */
public record Block(String text, long line) {

  /** The line on which the character at an index of the text stands. */
  public long lineAt(int index) {
    return line + text.chars().limit(index).filter(c -> c == '\n').count();
  }
}
