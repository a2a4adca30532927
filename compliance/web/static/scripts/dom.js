// Building elements. Strings always become text nodes, so nothing from a file is ever read as markup.

export const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value != null && value !== false) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

const present = (children) => children.flat(Infinity).filter(Boolean);

/** Replaces the children. Whatever had the focus and a `data-key` hands the focus to its successor. */
export function fill(parent, ...children) {
  const key = parent.contains(document.activeElement) && document.activeElement.dataset.key;
  parent.replaceChildren(...present(children));
  if (key) parent.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

/** Puts the children in order, and does not touch those already in place: moving one would cost it the focus. */
export function arrange(parent, ...children) {
  const wanted = present(children);
  for (const child of [...parent.children]) if (!wanted.includes(child)) child.remove();
  wanted.forEach((child, index) => {
    if (parent.children[index] !== child) parent.insertBefore(child, parent.children[index] ?? null);
  });
}

let ids = 0;
export const newId = () => `id-${++ids}`;

const ICONS = {
  undo: "M9 14 4 9l5-5M4 9h10.5a5.5 5.5 0 0 1 0 11H11",
  redo: "m15 14 5-5-5-5M20 9H9.5a5.5 5.5 0 0 0 0 11H13",
  down: "m6 9 6 6 6-6",
  next: "m9 6 6 6-6 6",
  download: "M12 4v11m-5-5 5 5 5-5M5 20h14",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  point: "M12 21s-6.5-6-6.5-11a6.5 6.5 0 0 1 13 0c0 5-6.5 11-6.5 11zM12 9.5v1",
  line: "m4 19 7-11 9-3M4 19h.01M11 8h.01",
  polygon: "m4 9 9-5 7 6-3 10H6z",
  tape: "M3 8h18v8H3zM7.5 8v3M12 8v4M16.5 8v3",
  pass: "m5 12.5 4.5 4.5L19 7.5",
  fail: "m6.5 6.5 11 11m0-11-11 11",
  undetermined: "M8.5 9a3.5 3.5 0 1 1 5 3.200c-1 .5-1.5 1-1.5 2.300M12 18.5v.01",
  waived: "M12 5.5v8M12 18v.01",
};
ICONS.incomplete = ICONS.undetermined;

export const icon = (name) =>
  svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));

export const button = (attributes, ...children) => html("button", { type: "button", ...attributes }, children);

export const iconButton = (name, label, onclick) =>
  button({ class: "square", title: label, "aria-label": label, onclick }, icon(name));
