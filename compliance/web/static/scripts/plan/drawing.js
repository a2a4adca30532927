// The plan, from the ground up: regions, zones, the site, dimension lines, words.

import { svg } from "../dom.js";
import { focus, keyOf } from "../focus.js";
import { say } from "../words.js";
import { apart, camera, halfway, plus, turned } from "./camera.js";
import { labeller } from "./labels.js";
import { area, arrowhead, at, grid, styled, trace } from "./shapes.js";
import { asHeld, heldTank } from "./tanks.js";

const UNNAMED = ["orifice", "tank-possible-extent"];
const HANDLE_GAP = 26; // px beyond the end of the tank
const LEGIBLE = 60; // px
export const SHORT_LINE = 110; // px: a longer one can spare the room for its label
const MOST_NAMES = 150;

export function drawing({ plan, audits }, relocations) {
  const { elements, tanks } = asHeld(plan);
  const regions = relocations.filter(({ tank }) => tank === (heldTank() ?? tank));
  const all = audits.flatMap((audit) =>
    audit.findings.map((finding) => ({ audit, finding, key: keyOf(audit, finding) })),
  );
  const chosen = all.find(({ key }) => key === focus.finding);
  const picked = chosen?.finding.dimension && chosen;
  const fails = ({ finding }) => finding.status === "fail";
  const others = all.filter((each) => each !== chosen && isWorthDrawing(each.finding));
  others.sort((a, b) => fails(b) - fails(a)); // failures get the first choice of room, and are drawn on top
  const tagged = picked ? [picked] : others;

  const partsOf = (id) => elements.filter((element) => element.tank === id);
  const drawn = (element) => thing(element, plan.kinds[element.kind], chosen?.finding);
  const isLow = (element) => plan.kinds[element.kind].level < 2;

  const labels = labeller();
  reserveRoom(labels, elements, tagged);
  for (const tank of tanks) labels.keepClear(handleOf(tank, partsOf(tank.id)), 22);
  const tankNames = names(
    tanks.flatMap(({ id }) => partsOf(id)),
    plan.kinds,
    labels,
  );
  const tags = tagged.map((each) => tag(each, each === picked, labels));

  return [
    grid(plan.unit),
    partsOf(null).filter(isLow).map(drawn),
    regions.map(({ region, provisional }) =>
      area(region.flat(), { class: provisional ? "region provisional" : "region" }),
    ),
    zonesFor(plan, chosen).map(({ rings }) => area(rings, { class: "zone" })),
    partsOf(null)
      .filter((element) => !isLow(element))
      .map(drawn),
    tanks.map((tank) => movable(tank, partsOf(tank.id), drawn)),
    svg(
      "g",
      { class: picked && "faded" },
      others.toReversed().map((each) => dimension(each)),
    ),
    picked && dimension(picked, "dimension chosen"),
    tankNames,
    names(partsOf(null), plan.kinds, labels),
    tanks.length > 1 && regions.map(({ tank, middle }) => labels.name(say("regionOf", { name: tank }), middle, [0, 8])),
    tags,
  ];
}

/** No label may cover a symbol, a tank or a short dimension line. */
function reserveRoom(labels, elements, dimensions) {
  const sidesOf = (ring) => ring.slice(1).map((end, index) => [ring[index], end]);
  const shells = elements.filter(({ kind }) => kind === "tank").flatMap(({ rings }) => rings.flatMap(sidesOf));
  const lines = dimensions.map(({ finding }) => finding.dimension.line);
  const short = lines.filter((line) => line && apart(...line) * camera.scale < SHORT_LINE);
  for (const line of [...shells, ...short]) labels.keepLineClear(line);
  for (const spot of elements.flatMap(({ spots }) => spots)) labels.keepClear(spot);
}

/** One that does not fail gives way until the zoom leaves room for it. */
function isWorthDrawing({ dimension, status }) {
  const isLegible = !dimension?.line || apart(...dimension.line) * camera.scale > LEGIBLE;
  return dimension?.shown && (status === "fail" || isLegible);
}

function handleOf(tank, parts) {
  const corners = parts.flatMap((part) => part.rings.flat());
  const reach = Math.max(0, ...corners.map((corner) => apart(corner, tank.center))) + HANDLE_GAP / camera.scale;
  return plus(tank.center, turned([reach, 0], tank.rotation));
}

function zonesFor(plan, chosen) {
  const own = chosen?.audit.zones.filter(
    ({ rule, subject }) => rule === chosen.finding.rule && subject === chosen.finding.subject,
  );
  return own?.length ? own : plan.zones;
}

function thing(element, style, finding) {
  const isParty = finding && [finding.subject, finding.against].includes(element.id);
  return svg(
    "g",
    { class: isParty ? "thing party" : "thing", "data-id": element.id, "data-keys": JSON.stringify(element.keys) },
    svg("title", {}, `${element.id} · ${style.name}`),
    styled(element, style),
  );
}

function movable(tank, parts, drawn) {
  const handle = handleOf(tank, parts);
  const label = say("tankKeys", { name: tank.id });
  return svg(
    "g",
    {
      class: "tank",
      "data-tank": tank.id,
      "data-key": `tank-${tank.id}`,
      tabindex: 0,
      role: "button",
      "aria-label": label,
    },
    tank.turns && svg("path", { class: "arm", d: trace([[tank.center, handle]]) }),
    parts.map(drawn),
    svg("circle", { class: "reach centre", r: 16, transform: at(tank.center) }),
    tank.turns &&
      svg(
        "g",
        { class: "handle", transform: at(handle) },
        svg("title", {}, say("dragToTurn")),
        svg("circle", { r: 18, class: "reach" }),
        svg("circle", { r: 9, class: "knob" }),
        svg("path", { d: "M4,0a4,4 0 1,1 -1.6,-3.2M3,-5.5v2.7h-2.7" }),
      ),
  );
}

function dimension({ finding, key }, kind = "dimension") {
  const { line, wayRound } = finding.dimension;
  return svg(
    "g",
    { class: kind, "data-status": finding.status, "data-finding": key },
    wayRound.length > 0 && svg("path", { class: "way-round", d: trace([wayRound]) }),
    line && [svg("path", { d: trace([line]) }), arrowhead(...line), arrowhead(...line.toReversed())],
  );
}

function tag({ finding, key }, isChosen, labels) {
  const { line, wayRound, tag, limit } = finding.dimension;
  const anchor = line ? halfway(...line) : wayRound[wayRound.length >> 1];
  const words = isChosen && limit ? `${tag} · ${limit}` : tag;
  const attributes = { class: isChosen ? "tag chosen" : "tag", "data-status": finding.status, "data-finding": key };
  return words && svg("g", attributes, svg("title", {}, finding.title), labels.tag(words, anchor));
}

function names(elements, kinds, labels) {
  const named = elements.filter(({ kind }) => !UNNAMED.includes(kind)).toReversed();
  return named.slice(0, MOST_NAMES).map(({ id, kind, middle, rings }) => {
    const isFilled = rings.length > 0 && kinds[kind].fill !== "none";
    const anchor = rings.length && !isFilled ? halfway(rings[0][0], rings[0][1]) : middle;
    return labels.name(id, anchor, isFilled ? [0, 6, 12, 18, 26, 34] : [2, 8, 18, 32, 46]);
  });
}
