"""A comparison as a table, as a chart and as CSV."""

from collections.abc import Iterator
from itertools import groupby

from compliance.language import Locale, Text
from compliance.quantities import measures as m
from compliance.quantities.amounts import Amount, figure
from compliance.report.calculations import svg
from compliance.report.calculations.blocks import Block, Figure, Section
from compliance.report.text import WARNINGS
from compliance.sizing.comparing import Case, Comparison
from compliance.sizing.money import Money
from compliance.sizing.pages import few, sentences, table
from compliance.sizing.variants import FACTORS

TITLE = Text("Comparison of designs", "Comparación de diseños")
CHART = Text("Calculated bore of pipe {pipe}", "Diámetro interior calculado del tramo {pipe}")
CHART_NOTE = Text(
    "The dashed line is the design in the file. Beside each bar, the commercial size.",
    "La línea de trazos es el diseño del archivo. Junto a cada barra, el diámetro comercial.",
)
TABLE = Text("The network, sized for each case", "La red, dimensionada para cada caso")
COLUMNS = Text(
    "Case|Calculated|Size|Mean bore|Drop|Velocity|Pipework", "Caso|Calculado|Comercial|Medio|Pérdida|Velocidad|Tubería"
)
NOTE = Text(
    "Each case changes one thing. The calculated bore and the size are those of pipe {pipe}, which carries most gas "
    "farthest; the size may be the narrower where other pipes leave room. The mean bore, the worst drop and the "
    "greatest velocity are of the whole network.",
    "Cada caso cambia una sola cosa. El diámetro calculado y el comercial son los del tramo {pipe}, el que lleva más "
    "gas más lejos; el comercial puede ser menor si otros tramos dejan margen. El diámetro medio, "
    "la peor pérdida y la mayor velocidad son de toda la red.",
)
LEFT = Text("Not sized in any case: {pipes}.", "No se dimensionan en ningún caso: {pipes}.")
FAILURES = Text("* What sizes do not settle", "* Lo que los diámetros no resuelven")

_ROW, _LABELS, _AFTER_BAR = 17, 170, 150  # pixels
_BAR = 40  # characters


def comparison_page(comparison: Comparison, name: object, locale: Locale, *, plain: bool) -> Section:
    """A `plain` page draws its chart with characters."""
    header = locale.say(COLUMNS).split("|")[: 7 if comparison.prices else 6]
    longest = max(case.bore or 0.0 for case in comparison.cases)
    rows: list[list[object]] = []
    headings: set[int] = set()
    for factor, cases in groupby(comparison.cases, lambda case: case.variant.factor):
        headings.add(len(rows))
        rows.append([FACTORS[factor], *[""] * (len(header) - 1)])
        rows += [_row(case, comparison, locale)[: len(header)] for case in cases]
    notes = [NOTE(pipe=comparison.main), *([LEFT(pipes=few(comparison.left))] if comparison.left else [])]
    cases_table = table(locale, TABLE, header, rows, 1, " ".join(map(locale.say, notes)))
    blocks: list[Block] = [cases_table._replace(marked=frozenset(headings))]
    if longest:
        title = locale.say(CHART(pipe=comparison.main))
        if plain:
            blocks.append(table(locale, title, ["", ""], _bars(comparison.cases, longest, locale), 2))
        else:
            blocks.insert(0, Figure(title, _chart(comparison.cases, longest, title, locale), locale.say(CHART_NOTE)))
    blocks += sentences(locale, FAILURES, _failures(comparison.cases, locale))
    blocks += sentences(locale, WARNINGS, comparison.warnings)
    return Section(locale.say(TITLE), locale.say(name), tuple(blocks))


def comparison_rows(comparison: Comparison) -> Iterator[list[str | None]]:
    yield [
        *("factor", "case", "pipe", "calculated_bore_mm", "size", "mean_bore_mm"),
        *("drop_percent", "velocity_m_s", "pipework_cost", "unsettled_rules"),
    ]
    for variant, bore, figures, failures in comparison.cases:
        sized: list[str | None] = [None] * 5
        if figures:
            numbers = map(figure, (figures.mean_bore * 1000, figures.drop_share * 100, figures.velocity))
            sized = [figures.size.name, *numbers, None if figures.cost is None else f"{figures.cost:.2f}"]
        rules = " ".join(dict.fromkeys(finding.rule for finding in failures))
        calculated = figure(bore * 1000) if bore else None
        yield [variant.factor, variant.name.say(Locale()), comparison.main, calculated, *sized, rules]


def _row(case: Case, comparison: Comparison, locale: Locale) -> list[object]:
    start = [f"\N{NO-BREAK SPACE} {_label(case, locale)}", _bore(case.bore)]
    if (figures := case.figures) is None:
        return [*start, *["–"] * 5]
    return [
        *start,
        figures.size.name,
        _bore(figures.mean_bore),
        Amount(figures.drop_share, m.FRACTION, 3),
        Amount(figures.velocity, m.VELOCITY, 3),
        Money(figures.cost, comparison.prices.currency if comparison.prices else ""),
    ]


def _label(case: Case, locale: Locale) -> str:
    return locale.say(case.variant.name) + " *" * bool(case.failures)


def _bore(value: float | None) -> Amount | str:
    return Amount(value, m.BORE, 3) if value else "–"


def _failures(cases: list[Case], locale: Locale) -> Iterator[str]:
    """What is wrong with the file's own design is told once."""
    told = {finding.rule for finding in cases[0].failures}
    for case in cases:
        titles = (each.clause.title for each in case.failures if case is cases[0] or each.rule not in told)
        if said := "; ".join(dict.fromkeys(map(locale.say, titles))):
            yield f"{locale.say(FACTORS[case.variant.factor])}, {locale.say(case.variant.name)}: {said}."


def _bars(cases: list[Case], longest: float, locale: Locale) -> Iterator[list[str]]:
    for case in cases:
        label = f"{locale.say(FACTORS[case.variant.factor])}: {locale.say(case.variant.name)}"
        yield [label, f"{'#' * round(_BAR * (case.bore or 0) / longest)} {locale.say(_bore(case.bore))}"]


def _chart(cases: list[Case], longest: float, title: str, locale: Locale) -> str:
    def x_of(bore: float | None) -> float:
        return _LABELS + (svg.WIDTH - _LABELS - _AFTER_BAR) * (bore or 0.0) / longest

    bars, labels, y = [], [], 0.0
    for factor, group in groupby(cases, lambda case: case.variant.factor):
        y += _ROW + 6
        labels.append(svg.text(0, y, locale.say(FACTORS[factor]), "start", size=11))
        for case in group:
            y += _ROW
            words = [locale.say(_bore(case.bore)), *([case.figures.size.name] if case.figures else [])]
            bars.append(
                svg.line([(_LABELS, y - 4), (x_of(case.bore), y - 4)], svg.GREY if case.failures else svg.MARK, 11)
            )
            labels.append(svg.text(_LABELS - 8, y, _label(case, locale), "end"))
            labels.append(svg.text(x_of(max(case.bore or 0, cases[0].bore or 0)) + 6, y, " · ".join(words), "start"))
    own = svg.line([(x_of(cases[0].bore), _ROW + 10), (x_of(cases[0].bore), y + 6)], svg.INK, dashed=True)
    return svg.document(y + 10, title, [*bars, own, *labels])
