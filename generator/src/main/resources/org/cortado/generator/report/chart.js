// One panel: histograms as steps with error bars and bands, on uPlot's axes.

const FONT = "12px system-ui, sans-serif";

function colour(sample) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--sample${sample}`).trim();
}

function tick(value) {
  if (value === null) {
    return "";
  }
  if (value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5)) {
    return String(Number(value.toPrecision(7))).replace("-", "−");
  }
  const [mantissa, exponent] = value.toExponential(2).split("e").map(Number);
  const power = "10" + [...String(exponent)].map((c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c] ?? "⁻").join("");
  return mantissa === 1 ? power : `${mantissa}·${power}`;
}

/** Powers of ten, with 2 and 5 between them where there are few. */
function logTicks(chart, axis, low, high) {
  const decades = Math.log10(high / low);
  const ticks = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power += decades > 7 ? 2 : 1) {
    ticks.push(...(decades < 2.5 ? [1, 2, 5] : [1]).map((step) => Number(`${step}e${power}`)));
  }
  return ticks.filter((value) => value >= low && value <= high);
}

/** A uPlot series whose path is made by draw(path, x, y), with x and y from values to pixels. */
function layer(style, draw) {
  const paths = (chart) => {
    const path = new Path2D();
    const floor = chart.scales.y.distr === 3 ? chart.scales.y.min / 10 : -Infinity;
    draw(path, (v) => chart.valToPos(v, "x", true), (v) => chart.valToPos(Math.max(v, floor), "y", true));
    return { stroke: style.stroke ? path : null, fill: style.fill ? path : null, flags: 0 };
  };
  return { ...style, paths, points: { show: false } };
}

function steps(edges, values) {
  return (path, x, y) =>
    values.forEach((value, bin) => {
      if (Number.isFinite(value)) {
        path[Number.isFinite(values[bin - 1]) ? "lineTo" : "moveTo"](x(edges[bin]), y(value));
        path.lineTo(x(edges[bin + 1]), y(value));
      }
    });
}

function band(edges, { scaleLow, scaleHigh }) {
  return (path, x, y) =>
    scaleLow.forEach((low, bin) => {
      const [left, right] = [Math.round(x(edges[bin])), Math.round(x(edges[bin + 1]))];
      path.rect(left, y(low), right - left, y(scaleHigh[bin]) - y(low));
    });
}

function bars(edges, { value, error }, place) {
  return (path, x, y) =>
    value.forEach((centre, bin) => {
      const at = x(edges[bin] + place * (edges[bin + 1] - edges[bin]));
      path.moveTo(at, y(centre - error[bin]));
      path.lineTo(at, y(centre + error[bin]));
    });
}

function layers(edges, all, withPdf) {
  const bands = all.flatMap((s, i) => (s.scaleLow ? [layer({ fill: colour(i) + "30", width: 0 }, band(edges, s))] : []));
  const lines = all.flatMap((s, i) => [
    layer({ stroke: colour(i), width: 1.6 }, steps(edges, s.value)),
    layer({ stroke: colour(i), width: 1 }, bars(edges, s, (i + 1) / (all.length + 1))),
    ...(withPdf && s.pdf ? [-1, 1] : []).map((sign) =>
      layer({ stroke: colour(i), width: 1, dash: [3, 3] }, steps(edges, s.value.map((v, bin) => v + sign * s.pdf[bin]))),
    ),
  ]);
  return [...bands, ...lines];
}

/** Draws a panel into a parent, and calls onBin with the bin under the pointer, or -1. */
function panel(parent, { edges, all, height, range, log, xLabel, yLabel, wholeX, withPdf, onBin }) {
  const axis = { font: FONT, labelFont: FONT, labelSize: 18, gap: 3, grid: { stroke: "#eeeeee", width: 1 }, ticks: { size: 4, stroke: "#999999", width: 1 } };
  const values = (chart, ticks) => ticks.map(tick);
  const series = layers(edges, all, withPdf);
  const options = {
    width: parent.clientWidth,
    height,
    padding: [6, 10, xLabel ? 0 : 6, 0],
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
    scales: { x: { time: false }, y: { distr: log ? 3 : 1, range: () => range } },
    axes: [
      xLabel ? { ...axis, label: xLabel, size: 22, values } : { ...axis, size: 0, ticks: { show: false }, values: () => [] },
      { ...axis, label: yLabel, size: 54, space: 24, values, ...(log && { splits: logTicks, filter: (chart, ticks) => ticks }) },
    ],
    series: [{}, ...series],
    hooks: {
      setCursor: [
        (chart) => {
          const at = chart.cursor.left < 0 ? NaN : chart.posToVal(chart.cursor.left, "x");
          onBin(edges.findIndex((edge, bin) => edge <= at && at < edges[bin + 1]));
        },
      ],
    },
  };
  if (wholeX) {
    options.axes[0].incrs = [1, 2, 5, 10, 20, 50, 100];
  }
  // The layers hold their own numbers; uPlot only needs to see that each series has some.
  return new uPlot(options, [edges, ...series.map(() => edges.map(() => range[1]))], parent);
}

