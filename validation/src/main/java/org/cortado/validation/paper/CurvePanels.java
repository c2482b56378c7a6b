package org.cortado.validation.paper;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** A figure of log-log panels, each with the same kinds of curves. */
final class CurvePanels {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 340;
  private static final int ACROSS = 3;

  /** Colours from Okabe and Ito's palette, which stay apart for colour-blind readers. */
  private static final List<Integer> COLOURS =
      List.of(0x0072B2, 0x56B4E9, 0x009E73, 0xE69F00, 0xCC79A7);

  private static final int LEGEND_HEIGHT = 36;

  private final List<String> kinds;
  private final String across;
  private final String up;
  private final List<BufferedImage> panels = new ArrayList<>();

  CurvePanels(List<String> kinds, String across, String up) {
    this.kinds = kinds;
    this.across = across;
    this.up = up;
  }

  /** Adds a panel. A curve is "x:y x:y ...", or empty. */
  void add(String title, List<String> curves) {
    XYChart chart =
        new XYChartBuilder()
            .width(WIDTH)
            .height(HEIGHT)
            .title(title)
            .xAxisTitle(across)
            .yAxisTitle(up)
            .build();
    chart
        .getStyler()
        .setXAxisLogarithmic(true)
        .setYAxisLogarithmic(true)
        .setXAxisLogarithmicDecadeOnly(false);
    chart.getStyler().setYAxisDecimalPattern("#.##").setXAxisDecimalPattern("#.#");
    chart.getStyler().setChartBackgroundColor(Color.WHITE).setLegendVisible(false);
    for (int k = 0; k < kinds.size(); k++) {
      if (!curves.get(k).isEmpty()) {
        Color colour = new Color(COLOURS.get(k));
        chart
            .addSeries(kinds.get(k), coordinates(curves.get(k), 0), coordinates(curves.get(k), 1))
            .setMarker(SeriesMarkers.CIRCLE)
            .setMarkerColor(colour)
            .setLineColor(colour);
      }
    }
    chart.getStyler().setYAxisMin(0.03).setYAxisMax(200.0).setXAxisMin(1.0).setMarkerSize(5);
    if (!chart.getSeriesMap().isEmpty()) {
      panels.add(BitmapEncoder.getBufferedImage(chart));
    }
  }

  private static double[] coordinates(String curve, int axis) {
    return Arrays.stream(curve.split(" ", -1))
        .mapToDouble(point -> Double.parseDouble(point.split(":", -1)[axis]))
        .toArray();
  }

  void write(Path file) throws IOException {
    int height = LEGEND_HEIGHT + HEIGHT * ((panels.size() + ACROSS - 1) / ACROSS);
    BufferedImage image = new BufferedImage(ACROSS * WIDTH, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.fillRect(0, 0, image.getWidth(), height);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 14));
    int left = 60;
    for (int k = 0; k < kinds.size(); k++) {
      pen.setColor(new Color(COLOURS.get(k)));
      pen.drawString("● " + kinds.get(k), left, 24);
      left += pen.getFontMetrics().stringWidth(kinds.get(k)) + 50;
    }
    for (int i = 0; i < panels.size(); i++) {
      pen.drawImage(panels.get(i), i % ACROSS * WIDTH, LEGEND_HEIGHT + i / ACROSS * HEIGHT, null);
    }
    pen.dispose();
    ImageIO.write(image, "png", file.toFile());
  }
}
