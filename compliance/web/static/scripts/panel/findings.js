// Each norm's verdict and findings, worst first. Choosing one opens it, and picks out its dimension line on the plan.

import { button, fill, html, icon } from "../dom.js";
import { edit } from "../draft.js";
import { focus, keyOf, turnTo } from "../focus.js";
import { addDecision } from "../forms/new-item.js";
import { complain } from "../notices.js";
import { say } from "../words.js";
import { problemList } from "./problems.js";

export function findings() {
  const element = html("div", { class: "scroll" });
  const unfolded = new Map();
  let shown = [];
  let advised = [];

  function foldable(key, isOpen, summary, content) {
    const open = unfolded.get(key) ?? isOpen;
    const onclick = () => unfolded.set(key, !group.open);
    const group = html(
      "details",
      { class: "group", open },
      html("summary", { "data-key": key, onclick }, summary),
      content,
    );
    return group;
  }

  function norm(audit) {
    const groups = [...Map.groupBy(audit.findings, (finding) => finding.status)];
    const group = ([status, members], index) => {
      const key = `${audit.name}/${status}`;
      if (focus.finding !== shown[1] && members.some((each) => keyOf(audit, each) === focus.finding))
        unfolded.set(key, true);
      const summary = [
        html("span", {}, say(status)),
        html("span", { class: "badge", "data-status": status }, String(members.length)),
      ];
      return foldable(
        key,
        index === 0,
        summary,
        html(
          "ul",
          {},
          members.map((finding) => item(audit, finding)),
        ),
      );
    };
    const omissions = html(
      "ul",
      { class: "notes" },
      audit.notCovered.map((note) => html("li", {}, note)),
    );
    return html(
      "section",
      { class: "audit" },
      html(
        "header",
        {},
        html("h2", {}, audit.name),
        html("strong", { "data-status": audit.verdict.status }, audit.verdict.words),
      ),
      groups.map(group),
      audit.notCovered.length > 0 && foldable(`${audit.name}/omitted`, false, say("notCovered"), omissions),
      audit.notes.map((note) => html("p", { class: "intro" }, note)),
    );
  }

  function show(view) {
    if (shown[0] === view && shown[1] === focus.finding) return;
    const warnings = problemList(view.warnings, "undetermined", say("warnings"));
    // The last advice keeps its room, greyed, while the next is sought: the list below it would jump otherwise.
    advised = view.verdict?.status === "fail" ? (view.relocations?.filter((each) => each.paragraphs) ?? advised) : [];
    fill(element, warnings, html("div", { inert: !view.relocations }, advised.map(relocation)), view.audits?.map(norm));
    if (shown[1] !== focus.finding) element.querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
    shown = [view, focus.finding];
  }

  function badge(view) {
    const failures = (view.audits ?? []).flatMap((audit) => audit.findings).filter(({ status }) => status === "fail");
    return { count: failures.length, status: "fail" };
  }
  return { element, show, badge };
}

function relocation({ heading, paragraphs, suggestions }) {
  const offer = (suggestion) => button({ onclick: () => edit(suggestion).catch(complain) }, say(suggestion.change));
  return html(
    "section",
    { class: "relocation" },
    html("h3", {}, heading),
    paragraphs.map((words) => html("p", {}, words)),
    html("div", {}, suggestions.map(offer)),
  );
}

function item(audit, finding) {
  const key = keyOf(audit, finding);
  const isChosen = key === focus.finding;
  return html(
    "li",
    { class: isChosen ? "finding chosen" : "finding", "data-status": finding.status },
    button(
      { "data-key": key, "aria-expanded": String(isChosen), onclick: () => turnTo({ finding: isChosen ? null : key }) },
      html("span", { class: "sign", role: "img", "aria-label": say(finding.status) }, icon(finding.status)),
      html("strong", {}, finding.title),
      html(
        "span",
        { class: "parties" },
        finding.parties,
        finding.marks.map((mark) => html("mark", {}, mark)),
      ),
      html("span", { class: "measurement" }, finding.measurement),
    ),
    isChosen && explanation(audit, finding),
  );
}

function explanation(audit, finding) {
  const decision = finding.awaitsDecision
    ? button({ onclick: () => addDecision(audit, finding) }, say("decide"))
    : finding.status === "fail" && button({ onclick: () => addDecision(audit, finding, "waive") }, say("waive"));
  return html(
    "div",
    { class: "explanation" },
    [...finding.advice, finding.decision].filter(Boolean).map((words) => html("p", {}, words)),
    finding.needs.length > 0 && html("p", {}, say("needs", { needs: finding.needs.join("; ") })),
    html("p", { class: "hint" }, finding.source.join(" · ")),
    decision,
  );
}
