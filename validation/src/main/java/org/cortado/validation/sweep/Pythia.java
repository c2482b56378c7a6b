package org.cortado.validation.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cortado.generator.expression.FinalState;
import org.cortado.processes.kinematics.Momenta;
import org.jspecify.annotations.Nullable;

/**
 * One Python process that showers file after file; {@code consumers/server.py} gives the protocol.
 * After a crash or {@link #close}, the next file starts a new one.
 */
final class Pythia implements AutoCloseable {
  /** The PDG number, the mass and the four-momentum. */
  private static final int NUMBERS_PER_LEG = 6;

  private final List<String> command;
  private final Path folder;
  private volatile @Nullable Process process;

  /** The command runs in {@code folder}. */
  Pythia(List<String> command, Path folder) {
    this.command = List.copyOf(command);
    this.folder = folder;
  }

  /** Starts the process unless it runs, and waits until it has loaded Pythia. */
  Process start() throws IOException {
    Process running = process;
    if (running == null || !running.isAlive()) {
      running =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      process = running;
      if (!"ready".equals(running.inputReader(UTF_8).readLine())) {
        throw new IOException("'" + String.join(" ", command) + "' did not start");
      }
    }
    return running;
  }

  Showered shower(Path commands) {
    List<String> complaints = new ArrayList<>();
    List<Showered.FirstEmission> emissions = new ArrayList<>();
    try {
      Process running = start();
      Writer requests = running.outputWriter(UTF_8);
      requests.write(commands.toAbsolutePath() + "\n");
      requests.flush();
      BufferedReader answers = running.inputReader(UTF_8);
      for (String line = answers.readLine(); !"end".equals(line); line = answers.readLine()) {
        if (line == null) {
          running.onExit().join();
          throw new IOException("it ended with status " + running.exitValue());
        } else if (line.startsWith("emission ")) {
          emissions.add(emission(line));
        } else {
          complaints.add(line.replaceFirst("^complaint ", ""));
        }
      }
    } catch (IOException e) {
      complaints.add("Pythia broke off: " + e.getMessage());
    }
    return new Showered(complaints, emissions);
  }

  private static Showered.FirstEmission emission(String line) {
    double[] numbers =
        Arrays.stream(line.split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray();
    List<Integer> ids = new ArrayList<>();
    List<Double> masses = new ArrayList<>();
    List<double[]> momenta = new ArrayList<>();
    for (int at = 1; at < numbers.length; at += NUMBERS_PER_LEG) {
      ids.add((int) numbers[at]);
      masses.add(numbers[at + 1]);
      momenta.add(Arrays.copyOfRange(numbers, at + 2, at + NUMBERS_PER_LEG));
    }
    return new Showered.FirstEmission(
        (int) numbers[0],
        new FinalState(ids, masses, 0),
        Momenta.of(momenta.toArray(double[][]::new)));
  }

  @Override
  public void close() {
    Process running = process;
    if (running != null) {
      running.destroyForcibly().onExit().join();
    }
  }
}
