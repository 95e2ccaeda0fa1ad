// The model's latest calls of peaks and troughs.
import { fill, table } from "./dom.js";
import { day, periodName } from "./format.js";

/** @import { TurningPoint } from "./types.js" */

const MOST_ROWS = 7;

/** @param {TurningPoint[]} events oldest first */
export function showTurns(events) {
  const rows = events
    .slice(-MOST_ROWS)
    .reverse()
    .map((event) => [
      `${event.kind === "PEAK" ? "Peak" : "Trough"} in ${periodName(event.period)}`,
      verdict(event),
      day(event.released),
    ]);
  fill("turns", table(["Turn", "Call", "On data of"], rows, "No turning point has been called."));
}

/** @param {TurningPoint} event */
function verdict(event) {
  if (event.action === "MOVED") {
    return `Moved from ${event.previousPeriod}`;
  }
  if (event.action === "WITHDRAWN") {
    return "Withdrawn";
  }
  return event.historical ? "With hindsight" : "Called";
}
