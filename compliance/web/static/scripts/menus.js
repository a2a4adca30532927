// The bar's two menus: the norms to audit under, and the report.

import { button, fill, html, icon } from "./dom.js";
import { draft, edit, settled } from "./draft.js";
import { complain, notify } from "./notices.js";
import { request } from "./server.js";
import { language, say } from "./words.js";

function menu(label, list) {
  const summary = html("summary", { class: "button" }, label, icon("down"));
  const element = html("details", { class: "menu" }, summary, list);
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    element.open = false;
    summary.focus();
  });
  return element;
}

for (const event of ["pointerdown", "focusin"]) {
  document.addEventListener(event, ({ target }) => {
    for (const open of document.querySelectorAll(".menu[open]")) open.open = open.contains(target);
  });
}

/** The choice is written in the file, so that the command line gives the same verdict. */
export function normsMenu(packs) {
  const list = html("div", { class: "norms" });
  let norms;

  function choose(pack, written) {
    const others = norms.filter((norm) => packOf(norm) !== pack.id);
    const at = norms.findIndex((norm) => packOf(norm) === pack.id);
    norms = written ? others.toSpliced(at < 0 ? others.length : at, 0, written) : others;
    edit({ op: "set", keys: ["norms"], value: norms }).catch((refusal) => {
      complain(refusal);
      show(draft.view);
    });
  }

  function row(pack) {
    const written = norms?.find((norm) => packOf(norm) === pack.id);
    const edition = written?.split(":")[1]?.trim();
    const box = html("input", {
      type: "checkbox",
      "data-key": pack.id,
      checked: Boolean(written),
      disabled: !norms,
      onchange: () => choose(pack, box.checked && pack.id),
    });
    const editions = html(
      "select",
      {
        "aria-label": say("edition"),
        "data-key": `${pack.id}:`,
        disabled: !written,
        onchange: () => choose(pack, `${pack.id}:${editions.value}`),
      },
      pack.editions.map((each) => html("option", { selected: each === edition }, each)),
    );
    return html("div", {}, html("label", {}, box, pack.title[language]), pack.editions.length > 1 && editions);
  }

  let shown = null;
  function show(view) {
    if (shown === JSON.stringify([view.norms]) && String(norms) === String(view.norms)) return;
    norms = view.norms;
    shown = JSON.stringify([norms]);
    fill(list, packs.map(row));
  }
  return { element: menu(say("norms"), list), show };
}

const packOf = (norm) => norm.split(":")[0].trim().toLowerCase();

export function reportMenu() {
  const choice = (format, words) => {
    const onclick = () => {
      element.open = false;
      download(format).catch(complain);
    };
    return button({ class: "plain", onclick }, icon("download"), say(words));
  };
  const element = menu(say("report"), html("div", {}, choice("html", "reportHtml"), choice("pdf", "reportPdf")));
  return element;
}

async function download(format) {
  const notice = notify(say("preparing"));
  await settled();
  const response = await request("POST", "report", { text: draft.text, format });
  const href = URL.createObjectURL(await response.blob());
  html("a", { href, download: `${draft.name.replace(/\.\w+$/, "")}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  notice.remove();
}
