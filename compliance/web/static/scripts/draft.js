// The text being edited, its history, and the server's view of it. Every change goes through here, one at a time.

import { ask } from "./server.js";

const HISTORY = 200;
const PAUSE = 300; // ms

const sleep = (time) => new Promise((wake) => setTimeout(wake, time));

export const draft = {
  name: "",
  text: "",
  file: { text: "", digest: null }, // as last read or saved
  view: { errors: [] },
  past: [],
  future: [],
  opened: { element: [], answered: [] },
};

const listeners = [];
export const watch = (listener) => listeners.push(listener);
const announce = () => listeners.forEach((listener) => listener(draft.view));

export const isUnsaved = () => draft.text !== draft.file.text;

let queue = Promise.resolve();
let waiting = 0;

function inTurn(task) {
  document.body.setAttribute("aria-busy", ++waiting > 0);
  const done = queue.then(task).finally(() => document.body.setAttribute("aria-busy", --waiting > 0));
  queue = done.catch(() => {});
  return done;
}

const viewOf = (more) => ask("POST", "view", { text: draft.text, opened: draft.opened, ...more });

/** A view is never left standing for a text that it was not made from: it could show a pass that is no longer so. */
async function look(remedies = false) {
  const { text } = draft;
  const { view } = await viewOf({ remedies }).catch((refusal) => ({ view: { errors: refusal.problems } }));
  if (text === draft.text) show(view);
}

function show(view) {
  draft.view = view;
  announce();
  if (view.verdict && !view.relocations) seekRemedies(view);
}

let search = Promise.resolve();

/** Remedies and regions take longer than the audit, so they come after it, once the user pauses. */
function seekRemedies(view) {
  search = search.then(async () => {
    if (draft.view === view) await sleep(PAUSE);
    await queue;
    if (draft.view !== view) return;
    const { text } = draft;
    const found = await viewOf({ remedies: true }).catch(() => null);
    if (found && draft.view === view && draft.text === text) {
      draft.view = { ...found.view, form: view.form };
      announce();
    }
  });
}

function record(text) {
  if (text === draft.text) return;
  draft.past = [...draft.past.slice(-HISTORY), draft.text];
  draft.future = [];
  draft.text = text;
}

/** After anything but an answer, keys that were remembered may lead to another element. */
function forgetAnswers() {
  draft.opened.answered = [];
}

export const refresh = () => inTurn(look);

export const openForm = (keys) =>
  inTurn(async () => {
    draft.view.form = await ask("POST", "element", { text: draft.text, keys });
    draft.opened.element = draft.view.form.keys;
  });

/** Rejects with a `Refusal`, and changes nothing, if the server will not have it. */
export const edit = (change) =>
  inTurn(async () => {
    if (change.op === "remove") forgetAnswers();
    const before = draft.text;
    const { text, view } = await viewOf({ edit: change });
    if (before !== draft.text) return; // typed over meanwhile
    record(text);
    show(view);
  });

/** Shows what an edit would do, without making it. */
export const preview = (change) =>
  inTurn(async () => {
    draft.view = (await viewOf({ edit: change })).view;
    announce();
  });

let endOfPause = null;

/** A run of keystrokes is one step of the history. */
export function type(text) {
  if (endOfPause) draft.text = text;
  else record(text);
  const isFirst = !endOfPause;
  endOfPause = Date.now() + PAUSE;
  forgetAnswers();
  announce();
  if (!isFirst) return;
  inTurn(async () => {
    while (Date.now() < endOfPause) await sleep(endOfPause - Date.now());
    endOfPause = null;
    await look();
  });
}

const travel = (from, to) =>
  inTurn(async () => {
    if (!draft[from].length) return;
    draft[to].push(draft.text);
    draft.text = draft[from].pop();
    forgetAnswers();
    await look();
  });

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");

export function begin(text) {
  draft.text = text;
  return inTurn(() => look(true));
}

export const save = () =>
  inTurn(async () => {
    draft.file = await ask("PUT", "file", { text: draft.text, over: draft.file.digest });
    announce();
  });

/** Takes up what is on disk, as a step that can be undone. Resolves to whether there was anything new. */
export const reload = ({ overUnsaved }) =>
  inTurn(async () => {
    const file = await ask("GET", "file");
    if (file.digest === draft.file.digest || (isUnsaved() && !overUnsaved)) return false;
    draft.file = file;
    if (file.digest) record(file.text); // if it was deleted, the draft is all that is left
    forgetAnswers();
    await look();
    return true;
  });

/** Resolves once every change that was asked for has been made. */
export const settled = () => queue;
