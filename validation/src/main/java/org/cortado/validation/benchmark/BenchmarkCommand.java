package org.cortado.validation.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Starts JMH, so that it shows allocation and stops at the first failure. */
@Command(name = "benchmark", description = "Runs JMH with these arguments; -h lists its options.")
public final class BenchmarkCommand implements Callable<Integer> {
  @Parameters(paramLabel = "ARGUMENT")
  List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    org.openjdk.jmh.Main.main(
        Stream.concat(Stream.of("-foe", "true", "-prof", "gc"), arguments.stream())
            .toArray(String[]::new));
    return 0;
  }
}
