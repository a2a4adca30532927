// The YAML itself, with errors and warnings marked at their lines.

import { fill, html } from "../dom.js";
import { draft, type } from "../draft.js";
import { focus } from "../focus.js";
import { say } from "../words.js";
import { problemList } from "./problems.js";

const LINE_HEIGHT = 20; // px, as in source.css

export function source() {
  const numbers = html("pre", { "aria-hidden": "true" });
  const marks = html("div", { class: "marks" });
  const behind = html("div", { class: "behind" }, marks, numbers);
  const editor = html("textarea", {
    "aria-label": say("source"),
    wrap: "off",
    spellcheck: "false",
    autocapitalize: "off",
    oninput: () => type(editor.value),
    onscroll: () => (behind.style.translate = `0 ${-editor.scrollTop}px`),
  });
  const problems = html("div", { class: "errors" });
  const element = html("div", { class: "source" }, html("div", { class: "editor" }, behind, editor), problems);

  function mark(status) {
    return ({ line }) => {
      const band = html("div", { "data-status": status, "data-line": line });
      band.style.top = `${(line - 1) * LINE_HEIGHT}px`;
      return line && band;
    };
  }

  function goTo(line) {
    const start = draft.text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    editor.focus();
    editor.setSelectionRange(start, start);
    editor.scrollTop = line * LINE_HEIGHT - editor.clientHeight / 2;
  }

  function show({ errors, warnings = [] }) {
    if (editor.value !== draft.text) {
      const { selectionStart, scrollTop } = editor;
      Object.assign(editor, { value: draft.text, selectionEnd: selectionStart, scrollTop });
    }
    numbers.textContent = draft.text
      .split("\n")
      .map((_, index) => index + 1)
      .join("\n");
    fill(marks, warnings.map(mark("undetermined")), errors.map(mark("fail")));
    fill(problems, problemList(errors, "fail", say("errors")), problemList(warnings, "undetermined", say("warnings")));
    if (focus.line) goTo(focus.line);
    focus.line = null;
  }
  return { element, show, badge: (view) => ({ count: view.errors.length, status: "fail" }) };
}
