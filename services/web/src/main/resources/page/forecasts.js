// The forecast of the state, and the fan of one series.
import { Chart } from "./chart.js";
import { control, fill, offer } from "./dom.js";
import { fan, fanChart } from "./fan.js";
import { percent, periodName, share } from "./format.js";

/** @import { Horizon, QuantileRow } from "./types.js" */

const state = new Chart("forecast-chart", 210, { tick: share, value: percent });
const series = fanChart("fan-chart", 210);

/** @param {Horizon[]} horizons */
export function showForecast(horizons) {
  const last = horizons.at(-1);
  fill(
    "outlook",
    last
      ? `${percent(horizons[0].recession)} in ${periodName(horizons[0].period)}, and ` +
          `${percent(last.recessionWithin)} at some time by ${periodName(last.period)}.`
      : "This model makes no forecast.",
  );
  state.draw({
    periods: horizons.map((row) => row.period),
    range: [-0.02, 1.02],
    lines: [
      {
        label: "In that period",
        values: horizons.map((row) => row.recession),
        colour: "blue",
        style: { width: 2 },
      },
      {
        label: "By then",
        values: horizons.map((row) => row.recessionWithin),
        colour: "warm",
        style: { width: 2, dash: [6, 4] },
      },
    ],
  });
}

/** @param {{names: string[], chosen: string, rows: QuantileRow[]}} forecast */
export function showSeriesForecast({ names, chosen, rows }) {
  offer(control("fan-series", HTMLSelectElement), names, chosen);
  series.draw(fan(rows, 0));
}
