// Keeps the page in step with the reader's choices and the server's events.
import { showAlerts } from "./alerts.js";
import { Refusal, download, items, rememberToken } from "./api.js";
import { byId, control, offer } from "./dom.js";
import { follow } from "./live.js";
import { loadResults, loadTurns, pathOf, showResults } from "./results.js";
import { show, showConnection, showEmpty, showFailure, showLocked } from "./screen.js";
import { showTurns } from "./turns.js";
import { onVintage, showVintages } from "./vintage.js";

/** @import { Alert, Model, Rule } from "./types.js" */

const DEFAULT_MODEL = "us-monthly";
/** Models, rules and deliveries change without an event, so they are also polled. */
const POLL_MS = 15_000;

const address = new URLSearchParams(location.search);
const choice = {
  model: address.get("model") ?? "",
  asOf: address.get("asOf"),
  /** @type {string | null} */
  series: null,
};
const modelMenu = control("model", HTMLSelectElement);
const seriesMenu = control("fan-series", HTMLSelectElement);
/** The results on show, which a poll need not load again. */
let shown = "";
/** @type {string | null} Says so when the model asked for does not exist and another is shown. */
let substitution = null;
let stopListening = () => {};

const refreshResults = coalesced(300, async () => {
  /** @type {Model[]} */
  const models = await items("models");
  const model = pick(models);
  byId("model-choice").hidden = !model;
  if ((model?.name ?? "") !== choice.model) {
    substitution =
      choice.model && model ? `There is no model “${choice.model}”. This is ${model.name}.` : null;
    choice.model = model?.name ?? "";
    listen();
  }
  const names = models.map((one) => one.name);
  offer(modelMenu, names, choice.model);
  if (!model?.period) {
    showEmpty(model);
    showFailure(substitution);
    shown = "";
    return;
  }
  const wanted = JSON.stringify([model, choice]);
  if (wanted === shown) {
    // Turning points are written after the result that brings them.
    showTurns(await loadTurns(model.name, choice.asOf));
    return;
  }
  const results = await loadResults(choice).catch(fallBackToLatest);
  if (results && model.name === choice.model) {
    show("results");
    showResults(results);
    showVintages(results.nowcasts, choice.asOf);
    showFailure(substitution ?? model.problem);
    shown = wanted;
  }
});

const refreshAlerts = coalesced(2000, async () => {
  const { model } = choice;
  if (model) {
    /** @type {[Rule[], Alert[]]} */
    const [rules, log] = await Promise.all([items("rules", { model }), items("alerts", { model })]);
    if (model === choice.model) {
      showAlerts(rules, log);
    }
  }
});

function refresh() {
  refreshResults();
  refreshAlerts();
}

/** @param {Model[]} models */
function pick(models) {
  const named = (/** @type {string} */ name) => models.find((one) => one.name === name);
  const fitted = models.filter((one) => one.period);
  const usual = named(DEFAULT_MODEL);
  return named(choice.model) ?? (usual?.period ? usual : (fitted.at(0) ?? usual ?? models.at(0)));
}

/**
 * A link may name a date before the first result.
 *
 * @param {unknown} error
 */
function fallBackToLatest(error) {
  if (!(error instanceof Refusal) || error.field !== "asOf" || choice.asOf === null) {
    throw error;
  }
  choose({ asOf: null });
  return null;
}

/** @param {Partial<typeof choice>} change */
function choose(change) {
  Object.assign(choice, change);
  const query = { model: choice.model, ...(choice.asOf === null ? {} : { asOf: choice.asOf }) };
  history.replaceState(null, "", `?${new URLSearchParams(query)}`);
  refreshResults();
}

function listen() {
  stopListening();
  stopListening = follow(choice.model || null, { connection: showConnection, changed: refresh });
}

/** @param {unknown} error */
function report(error) {
  shown = "";
  if (error instanceof Refusal && error.status === 401) {
    showLocked();
  } else if (byId("disconnected").hidden) {
    showFailure(`The page could not be updated. ${error instanceof Error ? error.message : ""}`);
  }
}

/**
 * Runs a task one at a time. Calls that come meanwhile, or in the pause after it, become one more.
 *
 * @param {number} pauseMs
 * @param {() => Promise<void>} task
 */
function coalesced(pauseMs, task) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) {
      return;
    }
    running = true;
    while (wanted) {
      wanted = false;
      await task().catch(report);
      await new Promise((resume) => setTimeout(resume, pauseMs));
    }
    running = false;
  };
}

/** @param {string} table a path under the model, or "alerts" */
function save(table) {
  const { model, asOf } = choice;
  const name = [model, table.replace("?by=", "-by-"), asOf?.slice(0, 10)].filter(Boolean).join("-");
  return table === "alerts"
    ? download(table, { model, asOf }, `${name}.csv`)
    : download(`${pathOf(model)}/${table}`, { asOf }, `${name}.csv`);
}

modelMenu.addEventListener("change", () => {
  substitution = null;
  choose({ model: modelMenu.value, asOf: null, series: null });
  listen();
});
seriesMenu.addEventListener("change", () => choose({ series: seriesMenu.value }));
onVintage((asOf) => choose({ asOf }));
byId("token-form").addEventListener("submit", (event) => {
  event.preventDefault();
  rememberToken(control("token", HTMLInputElement).value.trim());
  show("loading");
  listen();
});
for (const button of document.querySelectorAll("button")) {
  const table = button.dataset.download;
  if (table) {
    button.addEventListener("click", () => save(table).catch(report));
  }
}
setInterval(() => byId("locked").hidden && refresh(), POLL_MS);
listen();
refreshResults();
