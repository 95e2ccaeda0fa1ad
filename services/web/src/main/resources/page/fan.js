// Fan charts: a median inside nested bands, from rows whose quantiles are named p5, p25 and so on.
import { Chart, colour } from "./chart.js";

/** @import { Line, Picture } from "./chart.js" */
/** @import { QuantileRow } from "./types.js" */

/**
 * @param {string} id
 * @param {number} height
 */
export function fanChart(id, height) {
  const format = (/** @type {number} */ value) =>
    value.toLocaleString("en", {
      maximumSignificantDigits: 3,
      maximumFractionDigits: Math.abs(value) < 0.01 ? 4 : 2,
      roundingPriority: "lessPrecision",
      notation: "compact",
    });
  return new Chart(id, height, { tick: format, value: format });
}

/**
 * @param {QuantileRow[]} rows
 * @param {number} trim the share of periods that the scale may leave out at each end
 * @returns {Picture}
 */
export function fan(rows, trim) {
  const names = /** @type {`p${number}`[]} */ (
    Object.keys(rows[0] ?? {}).filter((name) => /^p\d/.test(name))
  );
  /** @type {Line[]} */
  const lines = names.map((name) => ({
    label: name === "p50" ? "Median" : `${name.slice(1)}%`,
    values: rows.map((row) => row[name]),
    colour: name === "p50" ? "blue" : "band",
    style: { width: name === "p50" ? 1.5 : 0.01 },
  }));
  return {
    periods: rows.map((row) => row.period),
    lines,
    range: scale(lines, trim),
    // The outermost pair of quantiles first; uPlot numbers its series from 1.
    bands: lines
      .slice(0, Math.floor(lines.length / 2))
      .map((_, i) => ({ series: [lines.length - i, i + 1], fill: colour("band") })),
  };
}

/**
 * @param {Line[]} lines
 * @param {number} trim
 * @returns {[number, number]}
 */
function scale(lines, trim) {
  const sorted = (/** @type {Line | undefined} */ line) =>
    (line?.values ?? []).filter((value) => value !== null).sort((a, b) => a - b);
  const lows = sorted(lines.at(0));
  const highs = sorted(lines.at(-1));
  const cut = Math.floor(trim * lows.length);
  const low = lows.at(cut) ?? 0;
  const high = highs.at(-1 - cut) ?? 0;
  const margin = 0.12 * (high - low) || 1;
  return [low - margin, high + margin];
}
