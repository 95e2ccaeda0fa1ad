// The rules that concern a model, where they stand now, and their log.
import { chip, element, fill, note, table } from "./dom.js";
import { count, day } from "./format.js";

/** @import { Alert, Rule, Target } from "./types.js" */

const MOST_ROWS = 8;

/**
 * @param {Rule[]} rules
 * @param {Alert[]} log oldest first
 */
export function showAlerts(rules, log) {
  showState(rules, log);
  const ruleRows = rules.map((rule) => [
    element(
      "div",
      "",
      element("strong", "", rule.name),
      ...[rule.condition, rule.note].filter((text) => text != null).map(note),
      ...rule.targets.map(delivery),
    ),
    state(rule.raised),
  ]);
  const none = "No rule watches this model. Add one with “turnpoint alert add”.";
  fill("rules", table(["Rule", "State"], ruleRows, none));
  const logRows = log
    .slice(-MOST_ROWS)
    .reverse()
    .map((alert) => [
      element("div", "", element("strong", "", day(alert.released)), note(alert.message)),
      alert.action === "RAISED" ? chip("Raised", "bad") : chip("Cleared", "good"),
    ]);
  fill("log", table(["On data of", "Event"], logRows, "No alert has been raised."));
}

/**
 * @param {Rule[]} rules
 * @param {Alert[]} log
 */
function showState(rules, log) {
  const raised = rules.filter((rule) => rule.raised);
  const lines = raised.map((rule) => {
    const event = log.findLast((alert) => alert.rule === rule.name);
    return event ? `${rule.name}, since ${day(event.released)}` : rule.name;
  });
  if (raised.length > 0) {
    fill("alert-state", `${raised.length} raised`).className = "figure up";
  } else if (rules.length > 0) {
    fill("alert-state", "All clear").className = "figure calm";
    lines.push(`${count(rules.length, "rule")} watching.`);
  } else {
    fill("alert-state", "No rules").className = "figure";
  }
  if (rules.some((rule) => rule.targets.some((target) => target.error))) {
    lines.push("A delivery is failing; see the rules below.");
  }
  fill("alert-summary", ...lines.map((line) => element("li", "", line)));
}

/** @param {boolean} raised */
function state(raised) {
  return raised ? chip("Raised", "bad") : chip("Clear", "good");
}

/** @param {Target} target */
function delivery({ label, pending, failed, error }) {
  const facts = [pending > 0 && `${pending} waiting`, failed > 0 && `${failed} failed`, error];
  const text = [`To ${label}`, ...facts.filter(Boolean)].join(" · ");
  return element("p", error ? "up" : "muted", text);
}
