// Bars either side of zero that show what moved the nowcast, in percentage points.
import { element, fill, note } from "./dom.js";
import { points } from "./format.js";

/** @import { Change, Contribution } from "./types.js" */

/** @typedef {{name: string, parts: number[]}} Bar */

const MOST_BARS = 8;

/** @param {Change | null} change */
export function showContributions(change) {
  for (const id of /** @type {const} */ (["groups", "series"])) {
    if (change === null || change[id].length === 0) {
      fill(id, note(change ? "No data changed." : "This is the model's first result."));
      continue;
    }
    const key = "Percentage points. Solid: new observations. Pale: revisions.";
    fill(id, bars(largest(change[id])), element("p", "caption", key));
  }
}

/** @param {Bar[]} rows */
export function bars(rows) {
  const reach = Math.max(...rows.map((row) => sum(row.parts.map(Math.abs))));
  const digits = reach < 0.01 ? 2 : 1;
  // A floor on the scale keeps a negligible move from filling the track.
  const scale = Math.max(reach, 0.001);
  return element(
    "table",
    "bars",
    ...rows.map(({ name, parts }) =>
      element(
        "tr",
        "",
        element("th", "", name),
        element("td", "", track(parts, scale)),
        element("td", "", points(sum(parts), digits)),
      ),
    ),
  );
}

/**
 * @param {Contribution[]} contributions largest first
 * @returns {Bar[]}
 */
function largest(contributions) {
  /** @type {(name: string, members: Contribution[]) => Bar} */
  const bar = (name, members) => ({
    name,
    parts: [
      sum(members.map((one) => one.newObservations)),
      sum(members.map((one) => one.revisions)),
    ],
  });
  const named = contributions.length > MOST_BARS ? MOST_BARS - 1 : MOST_BARS;
  const rest = contributions.slice(named);
  return [
    ...contributions.slice(0, named).map((one) => bar(one.name, [one])),
    ...(rest.length > 0 ? [bar("All others", rest)] : []),
  ];
}

/**
 * Stacks the parts outwards from the middle, each on the side of its sign.
 *
 * @param {number[]} parts
 * @param {number} scale
 */
function track(parts, scale) {
  const used = { up: 50, down: 50 };
  const pieces = parts.map((part) => {
    const side = part > 0 ? "up" : "down";
    const width = (50 * Math.abs(part)) / scale;
    const piece = element("span", side);
    piece.style[side === "up" ? "left" : "right"] = `${used[side]}%`;
    piece.style.width = `${width}%`;
    used[side] += width;
    return piece;
  });
  return element("div", "track", ...pieces);
}

/** @param {number[]} values */
function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
