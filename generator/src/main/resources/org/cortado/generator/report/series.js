// Arithmetic on series: a value for each bin, with error, scaleLow, scaleHigh and pdf where known.

/** A series with each bin multiplied by factor(bin); NaN leaves a bin out. */
function scaled(series, factor, withBands) {
  const times = (values) => values?.map((value, bin) => value * factor(bin));
  return {
    value: times(series.value),
    error: times(series.error)?.map(Math.abs),
    scaleLow: withBands ? times(series.scaleLow) : undefined,
    scaleHigh: withBands ? times(series.scaleHigh) : undefined,
    pdf: withBands ? times(series.pdf) : undefined,
  };
}

/** Each series over the first one's values. Every series keeps its own errors. */
function ratios(all) {
  const base = all[0].value;
  return all.map((series) => scaled(series, (bin) => (base[bin] && series.value[bin] ? 1 / base[bin] : NaN), true));
}

/** The top and bottom of all that is drawn. */
function extremes(all) {
  return all
    .flatMap((s) => s.value.flatMap((v, bin) => [v - s.error[bin], v + s.error[bin], s.scaleLow?.[bin], s.scaleHigh?.[bin]]))
    .filter(Number.isFinite);
}

function linearRange(all) {
  const negative = all.some((series) => series.value.some((value) => value < 0));
  const values = extremes(all);
  return [negative ? 1.08 * Math.min(...values) : 0, 1.08 * Math.max(0, ...values) || 1];
}

function logRange(all) {
  const positive = all.flatMap((series) => series.value).filter((value) => value > 0);
  if (positive.length === 0) {
    return [0.1, 10];
  }
  const top = 1.6 * Math.max(...extremes(all));
  return [Math.min(top / 12, Math.max(Math.min(...positive) / 2.5, top * 1e-10)), top];
}

/** Wide enough for nine in ten of the bins, so that a few noisy ones do not flatten the rest. */
function ratioRange(all) {
  const distances = extremes(all).map((value) => Math.abs(value - 1)).sort((a, b) => a - b);
  const reach = Math.max(0.05, 1.25 * (distances[Math.floor(0.9 * distances.length)] ?? 1));
  return [Math.max(0, 1 - reach), 1 + reach];
}

