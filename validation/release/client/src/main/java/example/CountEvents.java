package example;

import java.nio.file.Path;
import org.cortado.lhe.LheReader;

/** Prints the number of events in a file, with nothing of Cortado but lhe-writer. */
public final class CountEvents {
  private CountEvents() {}

  public static void main(String[] args) {
    long events = 0;
    try (LheReader reader = LheReader.open(Path.of(args[0]))) {
      while (reader.next() != null) {
        events++;
      }
    }
    System.out.println(events);
  }
}
