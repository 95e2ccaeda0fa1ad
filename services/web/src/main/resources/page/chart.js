// A uPlot chart over periods that follows its container's width, the theme and the arrow keys.
import uPlot from "./uplot.js";
import { byId, note } from "./dom.js";
import { duration, position } from "./format.js";

/** @import { Recession } from "./types.js" */

/**
 * @typedef {object} Line
 * @property {string} label
 * @property {(number | null)[]} values one a period
 * @property {string} colour its name in the theme
 * @property {uPlot.Series} style
 */

/**
 * @typedef {object} Picture
 * @property {string[]} periods
 * @property {Line[]} lines
 * @property {[number, number]} range of the vertical axis
 * @property {[number, number]} [years] of the horizontal axis; without it, each period has a tick
 * @property {uPlot.Band[]} [bands]
 * @property {Recession[]} [recessions]
 */

/**
 * A colour of the theme, looked up at each drawing.
 *
 * @param {string} name
 */
export function colour(name) {
  return () => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

export class Chart {
  #container;
  #height;
  #formats;
  /** @type {uPlot | null} */
  #plot = null;
  /** @type {Picture} */
  #picture = { periods: [], lines: [], range: [0, 1] };

  /**
   * @param {string} id
   * @param {number} height
   * @param {{tick: (value: number) => string, value: (value: number) => string}} formats
   */
  constructor(id, height, formats) {
    this.#container = byId(id);
    this.#height = height;
    this.#formats = formats;
    this.#container.tabIndex = 0;
    this.#container.role = "group";
    this.#container.ariaLabel += ". The arrow keys step through the periods.";
    this.#container.addEventListener("keydown", (event) => this.#step(event));
    new ResizeObserver(() => this.#plot?.setSize(this.#size())).observe(this.#container);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => {
      this.#discard();
      this.draw(this.#picture);
    });
  }

  /** @param {Picture} picture */
  draw(picture) {
    const labels = (/** @type {Picture} */ one) => one.lines.map((line) => line.label).join();
    if (picture.periods.length === 0 || labels(picture) !== labels(this.#picture)) {
      this.#discard();
    }
    this.#picture = picture;
    if (picture.periods.length === 0) {
      this.#container.append(note("This result has nothing to show here."));
      return;
    }
    /** @type {uPlot.AlignedData} */
    const data = [picture.periods.map(position), ...picture.lines.map((line) => line.values)];
    if (this.#plot) {
      this.#plot.setData(data);
    } else {
      this.#container.replaceChildren();
      this.#plot = new uPlot(this.#options(), data, this.#container);
    }
  }

  #discard() {
    this.#plot?.destroy();
    this.#plot = null;
    this.#container.replaceChildren();
  }

  #size() {
    return { width: Math.max(this.#container.clientWidth, 200), height: this.#height };
  }

  /** @returns {uPlot.Options} */
  #options() {
    const font = `12px ${getComputedStyle(document.body).fontFamily}`;
    const axis = { font, stroke: colour("muted"), ticks: { show: false } };
    // Away from the pointer, the legend gives the last period's values.
    const shown = (/** @type {number | null} */ index) => index ?? this.#picture.periods.length - 1;
    return {
      ...this.#size(),
      padding: [10, this.#picture.years ? 12 : 26, 0, 0],
      cursor: { y: false, drag: { x: false, y: false } },
      legend: {
        markers: { width: 0, fill: (_, i) => colour(this.#picture.lines[i - 1].colour)() },
      },
      scales: {
        x: { time: false, range: (_, first, last) => this.#picture.years ?? [first, last] },
        y: { range: () => this.#picture.range },
      },
      axes: [
        { ...axis, size: 28, grid: { show: false }, ...this.#periodTicks() },
        {
          ...axis,
          size: 46,
          grid: { stroke: colour("line"), width: 1 },
          values: (_, ticks) => ticks.map(this.#formats.tick),
        },
      ],
      series: [
        { label: "Period", value: (_, _x, _s, index) => this.#picture.periods[shown(index)] },
        ...this.#picture.lines.map((line, i) => ({
          label: line.label,
          stroke: colour(line.colour),
          points: { show: false },
          /** @type {uPlot.Series.Value} */
          value: (_, _y, _s, index) => {
            const value = this.#picture.lines[i].values[shown(index)];
            return value == null ? "–" : this.#formats.value(value);
          },
          ...line.style,
        })),
      ],
      bands: this.#picture.bands,
      hooks: { drawClear: [(plot) => this.#shade(plot)] },
    };
  }

  /** @returns {uPlot.Axis} */
  #periodTicks() {
    if (this.#picture.years) {
      return { space: 56, incrs: [1, 2, 5, 10, 20, 50], values: (_, ticks) => ticks.map(String) };
    }
    const labelled = (/** @type {uPlot} */ plot) => {
      const every = Math.ceil((this.#picture.periods.length * 80) / plot.width);
      return this.#picture.periods.filter((_, i) => i % every === 0);
    };
    return { splits: (plot) => labelled(plot).map(position), values: labelled };
  }

  /**
   * A recession runs from the end of its peak period to the end of its trough period.
   *
   * @param {uPlot} plot
   */
  #shade(plot) {
    const { left, top, width, height } = plot.bbox;
    const end = (/** @type {string} */ period) => {
      const x = plot.valToPos(position(period) + duration(period) / 2, "x", true);
      return Math.min(Math.max(x, left), left + width);
    };
    plot.ctx.save();
    plot.ctx.fillStyle = colour("shade")();
    for (const { peak, trough } of this.#picture.recessions ?? []) {
      plot.ctx.fillRect(end(peak), top, (trough ? end(trough) : left + width) - end(peak), height);
    }
    plot.ctx.restore();
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const move = { ArrowLeft: -1, ArrowRight: 1, PageUp: -12, PageDown: 12 }[event.key];
    if (!move || !this.#plot) {
      return;
    }
    event.preventDefault();
    const xs = this.#plot.data[0];
    const last = xs.length - 1;
    const index = Math.min(Math.max((this.#plot.cursor.idx ?? last) + move, 0), last);
    this.#plot.setCursor({ left: Math.max(this.#plot.valToPos(xs[index], "x"), 0), top: 0 });
  }
}
