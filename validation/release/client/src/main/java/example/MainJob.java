package example;

import java.nio.file.Path;
import org.cortado.api.Generator;

/** Writes so many events of W + 2 jets to a file, and prints how many the run reports. */
public final class MainJob {
  private MainJob() {}

  public static void main(String[] args) {
    Generator generator =
        Generator.builder().process("p p > e+ ve 2j").events(Long.parseLong(args[0])).build();
    System.out.println(generator.write(Path.of(args[1]), false).events());
  }
}
