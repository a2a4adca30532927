// The side of the page: four tabs, or over them the form for a new item.

import { button, fill, html } from "../dom.js";
import { focus, turnTo } from "../focus.js";
import { newItem } from "../forms/new-item.js";
import { complain } from "../notices.js";
import { say } from "../words.js";
import { details } from "./details.js";
import { findings } from "./findings.js";
import { problemList } from "./problems.js";
import { questions } from "./questions.js";
import { source } from "./source.js";

export function panel() {
  const pages = { questions: questions(), findings: findings(), details: details(), source: source() };
  const names = Object.keys(pages);
  const badges = names.map(() => html("span", { class: "badge" }));
  const tabs = names.map((tab, index) =>
    button({ role: "tab", id: `tab-${tab}`, onclick: () => turnTo({ tab }) }, say(tab), badges[index]),
  );
  const errors = html("div", { class: "errors" });
  const sheet = html("div", { class: "sheet" });
  const tabbed = html(
    "div",
    { class: "tabbed" },
    html("div", { role: "tablist", onkeydown: onArrow }, tabs),
    errors,
    names.map((name) => pages[name].element),
  );
  const element = html("aside", { class: "panel" }, tabbed, sheet);
  for (const name of names) {
    pages[name].element.setAttribute("role", "tabpanel");
    pages[name].element.setAttribute("aria-labelledby", `tab-${name}`);
  }

  function onArrow({ key }) {
    const step = { ArrowLeft: names.length - 1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = (names.indexOf(focus.tab) + step) % names.length;
    turnTo({ tab: names[next] });
    tabs[next].focus();
  }

  let adding = null;
  let opener = null;
  async function showSheet() {
    const wanted = (adding = focus.adding);
    const form = wanted && (await newItem(wanted));
    if (wanted !== adding) return;
    if (form && !tabbed.inert) opener = document.activeElement;
    fill(sheet, form);
    tabbed.inert = Boolean(form);
    (form ? form.querySelector("select, input") : opener)?.focus({ preventScroll: true });
  }

  function show(view) {
    element.dataset.tab = focus.tab;
    const isSource = focus.tab === "source";
    fill(errors, !isSource && problemList(view.errors, "fail", say("errors")));
    names.forEach((name, index) => {
      const [page, isOpen] = [pages[name], name === focus.tab];
      const { count, status } = page.badge?.(view) ?? {};
      badges[index].textContent = count || "";
      badges[index].dataset.status = status;
      tabs[index].setAttribute("aria-selected", isOpen);
      tabs[index].tabIndex = isOpen ? 0 : -1;
      page.element.hidden = !isOpen;
      if (isOpen) page.show(view);
    });
    if (adding !== focus.adding) showSheet().catch(complain);
  }
  return { element, show };
}
