// The slider that goes back to what was known at an earlier release.
import { byId, control, fill } from "./dom.js";
import { day } from "./format.js";

/** @import { Nowcast } from "./types.js" */

const slider = control("vintage", HTMLInputElement);
/** @type {string[]} The distinct release times, oldest first. */
let times = [];

/** @param {(asOf: string | null) => void} chosen told a release time, or null for the latest */
export function onVintage(chosen) {
  slider.addEventListener("input", () => {
    const index = slider.valueAsNumber;
    const asOf = index === times.length - 1 ? null : times[index];
    place(asOf);
    chosen(asOf);
  });
  byId("latest").addEventListener("click", () => {
    place(null);
    chosen(null);
  });
}

/**
 * @param {Nowcast[]} nowcasts
 * @param {string | null} asOf
 */
export function showVintages(nowcasts, asOf) {
  times = [...new Set(nowcasts.map((one) => one.released))];
  times.sort((a, b) => Date.parse(a) - Date.parse(b));
  slider.max = String(times.length - 1);
  place(asOf);
}

/** @param {string | null} asOf */
function place(asOf) {
  const limit =
    asOf === null ? Infinity : Date.parse(asOf.includes("T") ? asOf : `${asOf}T23:59:59.999Z`);
  const index = Math.max(
    0,
    times.findLastIndex((time) => Date.parse(time) <= limit),
  );
  slider.valueAsNumber = index;
  slider.ariaValueText = day(times[index]);
  fill("vintage-date", day(times[index]));
  // Not "disabled", which would take the focus from someone who has just pressed it.
  byId("latest").ariaDisabled = String(asOf === null);
}
