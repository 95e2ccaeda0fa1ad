// Builds nodes. Strings always become text nodes, so a user's name is never read as markup.

/** @typedef {Node | string} Content */

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function byId(id) {
  return control(id, HTMLElement);
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function control(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${type.name} with the id ${id}.`);
  }
  return found;
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {Content[]} children
 */
export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) {
    node.className = className;
  }
  node.append(...children);
  return node;
}

/**
 * @param {string} id
 * @param {Content[]} children
 */
export function fill(id, ...children) {
  const node = byId(id);
  node.replaceChildren(...children);
  return node;
}

/** @param {string} text */
export function note(text) {
  return element("p", "muted", text);
}

/**
 * @param {string} text
 * @param {"" | "good" | "caution" | "bad"} tone
 */
export function chip(text, tone, tag = "span") {
  return element(tag, `chip ${tone}`, text);
}

/**
 * @param {string[]} headings
 * @param {Content[][]} rows
 * @param {string} whenEmpty
 */
export function table(headings, rows, whenEmpty) {
  if (rows.length === 0) {
    return note(whenEmpty);
  }
  /** @type {(tag: string, cells: Content[]) => HTMLElement} */
  const row = (tag, cells) => element("tr", "", ...cells.map((cell) => element(tag, "", cell)));
  return element(
    "table",
    "",
    element("thead", "", row("th", headings)),
    element("tbody", "", ...rows.map((cells) => row("td", cells))),
  );
}

/**
 * Sets a menu's options. An unchanged menu is left alone, so that an update does not close it.
 *
 * @param {HTMLSelectElement} menu
 * @param {string[]} names
 * @param {string} chosen
 */
export function offer(menu, names, chosen) {
  if (menu.length !== names.length || names.some((name, i) => menu.options[i].value !== name)) {
    menu.replaceChildren(...names.map((name) => new Option(name, name)));
  }
  if (menu.value !== chosen) {
    menu.value = chosen;
  }
}
