// Which of the page's states is showing, and what it says of the connection.
import { hasToken } from "./api.js";
import { byId, fill } from "./dom.js";

/** @import { Model } from "./types.js" */

const SCREENS = /** @type {const} */ (["loading", "locked", "empty", "results"]);

/** @param {(typeof SCREENS)[number]} screen */
export function show(screen) {
  for (const id of SCREENS) {
    byId(id).hidden = id !== screen;
  }
  byId("connection").hidden = screen === "locked";
}

/** @param {Model | undefined} model one without a result, if there is any model */
export function showEmpty(model) {
  document.title = "Turnpoint";
  if (model) {
    fill("empty-title", `${model.name} has no result yet`);
    fill(
      "empty-hint",
      model.problem ?? "Give it data. This page fills in when the first fit ends.",
    );
    fill("empty-command", `turnpoint ingest FILE --dataset ${model.dataset ?? "NAME"}`);
  } else {
    fill("empty-title", "There is no model yet");
    fill("empty-hint", "Add a built-in model, or a file of your own.");
    fill("empty-command", "turnpoint model add us-monthly");
  }
  show("empty");
}

export function showLocked() {
  if (hasToken()) {
    fill("token-hint", "That token was refused. Use the one that the server was started with.");
  }
  if (byId("locked").hidden) {
    show("locked");
    byId("token").focus();
  }
}

/** @param {boolean} connected */
export function showConnection(connected) {
  const status = fill("connection", connected ? "Live" : "Disconnected");
  status.dataset.state = connected ? "live" : "disconnected";
  byId("disconnected").hidden = connected;
}

/** @param {string | null} message */
export function showFailure(message) {
  fill("failure", message ?? "").hidden = message === null;
}
