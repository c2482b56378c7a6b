// Lays out the plots, and draws them again when a control or the page's width changes.

const { samples, plots } = JSON.parse(document.getElementById("data").textContent);
const controls = document.getElementById("controls");
let charts = [];

function element(parent, tag, className, text) {
  const child = parent.appendChild(document.createElement(tag));
  child.className = className;
  child.textContent = text ?? "";
  return child;
}

function labels(plot, shapes) {
  if (plot.shape === "WEIGHT") {
    return { x: "log₁₀ (|weight| / mean |weight|)", y: "share of events" };
  }
  const x = plot.title.replace(/,.*/, "");
  if (plot.shape === "COUNT") {
    return { x, y: shapes ? "share of σ" : "σ [pb]" };
  }
  return plot.shape === "ENERGY"
    ? { x: `${x} [GeV]`, y: shapes ? "1/σ dσ/dx [1/GeV]" : "dσ/dx [pb/GeV]" }
    : { x, y: shapes ? "1/σ dσ/dx" : "dσ/dx [pb]" };
}

/** Says what lies beyond the axis or, with the pointer on a bin, what is in it. */
function readout(plot, all, bin) {
  if (bin < 0) {
    const outside = Math.max(...plot.series.map((series) => series.outside));
    const share = Number((100 * outside).toPrecision(2));
    return outside > 0 ? `${samples.length > 1 ? "Up to " : ""}${share}% of the entries lie beyond the axis.` : "";
  }
  const round = (value, digits) => tick(Number(value.toPrecision(digits)));
  const where = `${round(plot.edges[bin], 5)} to ${round(plot.edges[bin + 1], 5)}`;
  return all.map((s, i) => `${where}:  ${round(s.value[bin], 4)} ± ${round(s.error[bin], 2)}  ${samples[i].label}`).join("\n");
}

function draw({ plot, area, caption }) {
  const weights = plot.shape === "WEIGHT";
  const shapes = controls.shapes.checked && !weights;
  const all = plot.series.map((s, i) => scaled(s, () => (shapes ? 1 / samples[i].crossSection : 1), controls.bands.checked));
  const steep = weights || plot.shape === "ENERGY" || plot.shape === "COUNT";
  const negative = all.some((series) => series.value.some((value) => value < 0));
  const log = controls.axis.value === "automatic" ? steep && !negative : controls.axis.value === "logarithmic";
  const withRatio = !weights && (all.length > 1 || Boolean(all[0].scaleLow || all[0].pdf));
  const label = labels(plot, shapes);
  const onBin = (bin) => (caption.textContent = readout(plot, all, bin));
  const shared = { edges: plot.edges, wholeX: plot.shape === "COUNT", onBin };
  const range = log ? logRange(all) : linearRange(all);
  charts.push(panel(area, { ...shared, all, range, log, height: withRatio ? 200 : 260, xLabel: withRatio ? "" : label.x, yLabel: label.y }));
  if (withRatio) {
    const divided = ratios(all);
    const yLabel = all.length > 1 ? "ratio to first" : "ratio";
    charts.push(panel(area, { ...shared, all: divided, range: ratioRange(divided), height: 135, xLabel: label.x, yLabel, withPdf: true }));
  }
  onBin(-1);
}

function layOut() {
  const main = document.getElementById("plots");
  let grid;
  return plots.map((plot, i) => {
    if (plot.section !== plots[i - 1]?.section) {
      element(main, "h2", "", plot.section);
      grid = element(main, "div", "grid");
    }
    const figure = element(grid, "figure", "panel");
    element(figure, "figcaption", "", plot.title);
    const area = element(figure, "div", "");
    const caption = element(figure, "div", "readout");
    caption.style.height = `${16 * samples.length}px`;
    return { plot, area, caption };
  });
}

samples.forEach((sample, i) => {
  const entry = element(document.getElementById("legend"), "span", "");
  element(entry, "span", "key").style.background = colour(i);
  entry.append(sample.label);
});
if (!plots.some((plot) => plot.series.some((series) => series.scaleLow || series.pdf))) {
  controls.bands.parentElement.hidden = true;
  document.getElementById("about-bands").hidden = true;
}

const figures = layOut();
let drawnWidth;

function drawAll() {
  const scrolled = window.scrollY;
  charts.forEach((chart) => chart.destroy());
  charts = [];
  drawnWidth = document.body.clientWidth;
  figures.forEach(draw);
  // uPlot sizes its panels a moment later; until then the page is short.
  queueMicrotask(() => window.scrollTo(0, scrolled));
}

drawAll();
controls.addEventListener("change", drawAll);
new ResizeObserver(() => drawnWidth !== document.body.clientWidth && requestAnimationFrame(drawAll)).observe(document.body);
