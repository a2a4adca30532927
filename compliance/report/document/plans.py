"""Which plans the report shows: the site, each norm's distances, and where a failing tank could stand."""

from collections.abc import Iterator
from string import ascii_uppercase

from compliance.audit.plan import Plan, plan_of, plan_with
from compliance.audit.result import Result
from compliance.language import AND, Locale, Sayable, Text, series
from compliance.quantities.amounts import Amount
from compliance.quantities.measures import LENGTH
from compliance.report import relocations, wording
from compliance.report.document.blocks import Block, Bullets, Drawing, Words
from compliance.report.plan.canvas import PHONE
from compliance.report.plan.drawing import plan_svg

TITLE = Text("Plan", "Plano")

_SITE = Text("The whole site", "Conjunto del emplazamiento")
_DISTANCES = Text("Safety distances under {norm}", "Distancias de seguridad según {norm}")
_ZONE = Text("{letter}: {reach} from {origins}. {rules}.", "{letter}: {reach} desde {origins}. {rules}.")
_NO_PLAN = Text(
    "Nothing in the file has coordinates, so no plan is drawn. Distances are those measured by tape.",
    "Nada en el archivo tiene coordenadas, así que no hay plano. Las distancias son las medidas con cinta.",
)
_NOT_DRAWN = Text(
    "Without coordinates, and so not drawn: {names}.", "Sin coordenadas, y por ello sin dibujar: {names}."
)
_CHANGES = {
    "move": Text("{tank} moved", "{tank} desplazado"),
    "turn": Text("{tank} turned", "{tank} girado"),
    "bury": Text("{tank} buried", "{tank} enterrado"),
    "shrink": Text("A smaller tank in place of {tank}", "Un depósito menor en lugar de {tank}"),
}
_PARTS = {
    "orifices": Text("the orifices of {name}", "los orificios de {name}"),
    "relief": Text("the relief valve of {name}", "la válvula de seguridad de {name}"),
    "fill": Text("the fill point of {name}", "la boca de carga de {name}"),
    "gauge": Text("the gauge of {name}", "el indicador de nivel de {name}"),
    "remote_fill": Text("the remote fill of {name}", "la boca de carga a distancia de {name}"),
}
_WORTH_A_CLOSE_UP = 1.6  # times larger


def plans(result: Result, locale: Locale) -> Iterator[Block]:
    lists = result.installation.lists
    site = plan_of(result, ())
    if site is None:
        yield from [Words(_NO_PLAN.say(locale))] if lists["features"] else []
        return
    measured = list(_by_norm(result))
    shown_whole = any(plan.window.width >= site.window.width for _, plan in measured)
    if not shown_whole and not any(relocation.suggestions for relocation in result.relocations):
        yield _drawing(_SITE, site, locale)
    for number, plan in measured:
        title = _DISTANCES(norm=wording.name_of(result.audits[number], locale))
        yield _drawing(title, plan, locale)
        yield from [Bullets(tuple(_zones(plan, locale)), small=True)] if plan.clearances else []
    drawn = {element.id for element in site.elements}
    listed = (entry.id for name in ("tanks", "cylinders", "features", "openings") for entry in lists[name])
    if missing := [name for name in listed if name not in drawn]:
        yield Words(_NOT_DRAWN(names=series(missing, AND)).say(locale), "note")


def places_for_tanks(result: Result, locale: Locale) -> Iterator[Block]:
    for relocation in result.relocations:
        yield from map(Words, relocations.paragraphs(relocation, locale))
        for suggestion in relocation.suggestions:
            plan = plan_with(result, relocation, suggestion)
            yield _drawing(_CHANGES[suggestion.change](tank=relocation.tank), plan, locale)


def _drawing(title: Sayable, plan: Plan, locale: Locale) -> Drawing:
    return Drawing(title.say(locale), plan_svg(plan, locale), "plan", plan_svg(plan, locale, PHONE))


def _by_norm(result: Result) -> Iterator[tuple[int, Plan]]:
    for number in range(len(result.audits)):
        whole, near = plan_of(result, [number]), plan_of(result, [number], close_up=True)
        if whole and near and (whole.dimensions or whole.clearances):
            yield number, near if whole.window.width > _WORTH_A_CLOSE_UP * near.window.width else whole


def _zones(plan: Plan, locale: Locale) -> Iterator[str]:
    for letter, (reach, origins, rules, _) in zip(ascii_uppercase, plan.clearances, strict=False):
        parts = [origin.rpartition(".") for origin in origins]
        names = (_PARTS[part](name=name) if name and part in _PARTS else name + dot + part for name, dot, part in parts)
        titles = "; ".join(rule.say(locale).rstrip(".") for rule in rules)
        yield _ZONE(letter=letter, reach=Amount(reach, LENGTH), origins=series(names, AND), rules=titles).say(locale)
