package org.cortado.lhe.internal.read;

/** A piece of a file, with its tags, and the line on which it starts. */
public record Block(String text, long line) {

  long lineAt(int index) {
    return line + text.chars().limit(index).filter(c -> c == '\n').count();
  }
}
