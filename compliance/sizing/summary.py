"""What `compliance size` says that it did, what it left, and how the copy fares."""

import math
from collections.abc import Iterable, Iterator

from compliance.audit.advice import remedy
from compliance.audit.result import Finding
from compliance.installation.entries import Entry
from compliance.installation.facts import need
from compliance.language import Locale, Sayable, Text
from compliance.quantities import measures as m
from compliance.quantities.amounts import Amount
from compliance.quantities.uncertain import Need, Number, bounds
from compliance.report import wording
from compliance.report.calculations.blocks import Section, Table
from compliance.report.text import WARNINGS
from compliance.sizing.materials import material_name
from compliance.sizing.money import Money
from compliance.sizing.pages import few, sentences, table
from compliance.sizing.series import series_for
from compliance.sizing.sizing import Sized, SizedTanks
from compliance.sizing.tanks import Option
from compliance.sizing.trials import PACK

WRITTEN = Text("The sized copy is {path}.", "La copia dimensionada es {path}.")
PIPES = Text("Pipes", "Tuberías")
PIPE_COLUMNS = Text("Pipe|Material|Was|Now|Flow|Velocity|Drop", "Tramo|Material|Antes|Ahora|Caudal|Velocidad|Pérdida")
PIPE_NOTE = Text("The drop is counted from the regulator.", "La pérdida se cuenta desde el regulador.")
LEFT = Text("Pipes left as they were", "Tramos que se dejan como estaban")
EVEN_WIDEST = Text(
    "Even with the widest sizes, {subject}: {why}", "Incluso con los mayores diámetros, {subject}: {why}"
)
NEEDS = Text("Needs {path}: {question}.", "Falta {path}: {question}.")
NO_SERIES = Text(
    "No commercial sizes are known for {material}.", "No se conocen los diámetros comerciales de {material}."
)
TANKS = {
    "area": Text("Tanks, by area", "Depósitos, por área"),
    "autonomy": Text("Tanks, by autonomy", "Depósitos, por autonomía"),
    "cost": Text("Tanks, by cost", "Depósitos, por coste"),
}
TANK_COLUMNS = Text(
    "Option|Each|Vaporization|Autonomy|Safety area|Cost",
    "Opción|Cada uno|Vaporización|Autonomía|Área de seguridad|Coste",
)
DEMAND = Text("The demand is {demand}.", "La demanda es de {demand}.")
MORE = Text("Use -v to list all {count} options.", "Use -v para ver las {count} opciones.")
AUDIT = Text("The copy, audited", "Auditoría de la copia")
OPEN = Text("undetermined: {count}", "sin determinar: {count}")
NEWLY = Text("Fails now", "Ahora no cumple")
STILL = Text("Still fails", "Sigue sin cumplir")

_SHOWN = 8


def summary(sized: Sized, path: str, rank: str, locale: Locale, verbose: bool) -> Section:
    blocks = sentences(locale, WARNINGS, sized.before.warnings)
    blocks += [*_pipes(sized, locale), *sentences(locale, LEFT, _left(sized, locale))]
    if sized.tanks:
        blocks += _tanks(sized.tanks, rank, locale, verbose)
    blocks += sentences(locale, AUDIT, _verdicts(sized, locale))
    name = sized.before.installation.description.name or wording.UNNAMED
    return Section(locale.say(name), locale.say(WRITTEN(path=path)), tuple(blocks))


def _reasons(obstacles: Iterable[Finding], locale: Locale) -> Iterator[Sayable]:
    """Each missing fact, and the first failure of each rule."""
    told: set[str] = set()
    for finding in obstacles:
        if finding.status == "fail" and finding.rule not in told:
            told.add(finding.rule)
            yield EVEN_WIDEST(subject=finding.subject, why=wording.message(finding, locale))
        yield from map(_asked, finding.needs)


def _asked(missing: Need) -> Sayable:
    return NEEDS(path=missing.path, question=missing.question)


def _pipes(sized: Sized, locale: Locale) -> list[Table]:
    results = sized.after.calculation.pipes
    copies: dict[object, list[Entry]] = {}
    for pipe in sized.before.installation.lists["pipes"]:
        if pipe.keys in sized.pipes.sizes:
            copies.setdefault(pipe.keys, []).append(pipe)

    def row(pipes: list[Entry]) -> list[object]:
        pipe, record = pipes[0], pipes[0].record
        figures = [
            _amount(max((getattr(results[each.id], name) for each in pipes), key=bounds), measure)
            for name, measure in (("flow", m.FLOW), ("velocity", m.VELOCITY), ("drop_share", m.FRACTION))
        ]
        was = Amount(record.inner_diameter, m.BORE) if record.inner_diameter else record.size and record.size.name
        return [
            _name(pipe, len(pipes)),
            material_name(record.material),
            was or "–",
            sized.pipes.sizes[pipe.keys].name,
            *figures,
        ]

    rows = list(map(row, copies.values()))
    return [table(locale, PIPES, locale.say(PIPE_COLUMNS).split("|"), rows, 4, PIPE_NOTE)] if rows else []


def _name(pipe: Entry, copies: int) -> str:
    return f"{pipe.id.removeprefix(f'{pipe.dwelling}.')} ×{copies}" if copies > 1 else pipe.id


def _left(sized: Sized, locale: Locale) -> Iterator[Sayable | str]:
    left = {pipe.keys: pipe for pipe in sized.before.installation.lists["pipes"] if pipe.keys not in sized.pipes.sizes}
    if left:
        yield few(pipe.id for pipe in left.values())
    yield from _reasons(sized.pipes.obstacles, locale)
    for pipe in left.values():
        if pipe.record.material is None:
            yield _asked(need(pipe, "material"))
        elif not series_for(pipe.record):
            yield NO_SERIES(material=material_name(pipe.record.material))


def _tanks(tanks: SizedTanks, rank: str, locale: Locale, verbose: bool) -> list[Table]:
    if not tanks.options:
        return sentences(locale, TANKS[rank], [tanks.note, *map(_asked, tanks.needs)])
    shown = tanks.options if verbose else tanks.options[:_SHOWN]
    notes = [DEMAND(demand=Amount(shown[0].bank.demand, m.MASS_FLOW)), tanks.note]
    if len(shown) < len(tanks.options):
        notes.append(MORE(count=len(tanks.options)))
    columns = 6 if any(option.cost is not None for option in shown) else 5
    header, rows = locale.say(TANK_COLUMNS).split("|")[:columns], [_option(option)[:columns] for option in shown]
    return [table(locale, TANKS[rank], header, rows, 1, " ".join(map(locale.say, notes)))]


def _option(option: Option) -> list[object]:
    bank, area = option.bank, option.bank.safety_area
    return [
        f"{len(option.tanks)} × {option.model.name}",
        Amount(option.model.volume, m.VOLUME),
        _amount(bank.natural_vaporization, m.MASS_FLOW),
        _amount(bank.autonomy, m.DAYS),
        _amount(area if area is not None and math.isfinite(bounds(area)[1]) else None, m.AREA),
        Money(option.cost),
    ]


def _verdicts(sized: Sized, locale: Locale) -> Iterator[str]:
    """Every failure of the design pack; of a norm, those that the sizing brought about."""
    for before, after in zip(sized.before.audits, sized.after.audits, strict=True):
        verdict = f"{wording.name_of(after, locale)}: {locale.say(wording.verdict_of(after))}"
        waiting = after.counts["undetermined"]
        yield f"{verdict} ({locale.say(OPEN(count=waiting))})" if waiting else verdict
        failed = {(each.rule, each.subject, each.against) for each in before.findings if each.status == "fail"}
        groups: dict[tuple[str, bool], list[Finding]] = {}
        for each in after.findings:
            old = (each.rule, each.subject, each.against) in failed
            if each.status == "fail" and (after.norm == PACK or not old):
                groups.setdefault((each.rule, old), []).append(each)
        for (_, old), (first, *others) in groups.items():
            parties = few(filter(None, map(wording.parties, (first, *others))))
            lead = ", ".join(filter(None, map(locale.say, (STILL if old else NEWLY, parties))))
            yield f"- {lead}: {wording.message(first, locale)} {locale.say(remedy(first) or '')}".rstrip()


def _amount(value: Number | None, measure: m.Measure) -> Amount | str:
    return "–" if value is None else Amount(value, measure, 3)
