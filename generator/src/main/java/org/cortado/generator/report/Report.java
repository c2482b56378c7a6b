package org.cortado.generator.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheException;
import org.cortado.lhe.LheReader;
import org.cortado.lhe.NewParticle;

/** The histograms of some files, read once and in constant memory. */
public final class Report {
  /**
   * How many events of each file choose the plots and their axes. They are held in memory, and the
   * rest are streamed.
   */
  private static final int PREVIEW = 5000;

  /** The page has a colour for each of this many files. */
  private static final int MOST_FILES = 8;

  private final List<Plot> plots;
  private final List<ReportedFile> samples;

  private Report(List<Plot> plots, List<ReportedFile> samples) {
    this.plots = plots;
    this.samples = samples;
  }

  /** Reads event files. Ratios are to the first. */
  public static Report of(List<Path> files) {
    if (files.size() > MOST_FILES) {
      throw new LheException(
          "a report overlays up to "
              + MOST_FILES
              + " files, not "
              + files.size()
              + "; join runs of one set-up with merge first");
    }
    List<LheReader> readers = new ArrayList<>();
    try {
      files.forEach(file -> readers.add(LheReader.open(file)));
      List<List<LheEvent>> previews =
          readers.stream().map(reader -> events(reader).limit(PREVIEW).toList()).toList();
      List<EventView> views = new ArrayList<>();
      for (int i = 0; i < files.size(); i++) {
        Map<Integer, NewParticle> declared = readers.get(i).header().newParticles();
        previews.get(i).forEach(event -> views.add(new EventView(event, declared)));
      }
      List<Plot> plots = choosePlots(views);
      List<ReportedFile> samples = new ArrayList<>();
      for (int i = 0; i < files.size(); i++) {
        LheReader reader = readers.get(i);
        ReportedFile sample =
            new ReportedFile(label(files, i), reader.header(), reader.init(), plots);
        previews.get(i).forEach(sample::add);
        events(reader).forEach(sample::add);
        requireNormalisable(sample, files.get(i));
        samples.add(sample);
      }
      return new Report(plots, samples);
    } finally {
      readers.forEach(LheReader::close);
    }
  }

  private static Stream<LheEvent> events(LheReader reader) {
    return Stream.generate(() -> Optional.ofNullable(reader.next()))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow);
  }

  private static void requireNormalisable(ReportedFile sample, Path file) {
    if (sample.total().events() == 0) {
      throw new LheException(file + " has no events, so there is nothing to plot");
    }
    if (sample.total().sum() <= 0 || !Double.isFinite(sample.total().error())) {
      throw new LheException(
          "the weights in "
              + file
              + " do not add up to a positive number, so its plots cannot be normalised");
    }
  }

  private static List<Plot> choosePlots(List<EventView> events) {
    List<Plot> plots = new ArrayList<>();
    for (PlottedQuantity observable : PlottedQuantities.all()) {
      Binning.covering(
              events.stream().mapToDouble(observable.value()).toArray(), observable.shape())
          .ifPresent(axis -> plots.add(new Plot(observable, axis)));
    }
    return plots;
  }

  /** The file's name, or its path where names alone do not tell files apart. */
  private static String label(List<Path> files, int index) {
    boolean distinct = files.stream().map(Path::getFileName).distinct().count() == files.size();
    return String.valueOf(distinct ? files.get(index).getFileName() : files.get(index));
  }

  /** The number of plots, including the weight histogram. */
  public int plots() {
    return plots.size() + 1;
  }

  /** The number of events in all files. */
  public long events() {
    return samples.stream().mapToLong(sample -> sample.total().events()).sum();
  }

  /** The page, which loads nothing from elsewhere. */
  public String html() {
    return Page.render(samples, data());
  }

  String data() {
    return PlotData.json(plots, samples);
  }
}
