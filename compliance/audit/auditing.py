"""An installation under its norms."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from datetime import date, timedelta
from functools import lru_cache

from compliance.audit.computing import computed_by_engineering, computed_by_pack
from compliance.audit.decisions import Decisions
from compliance.audit.facts.world import World
from compliance.audit.judging import Judge
from compliance.audit.result import Audit, Computed, Deferred, Finding, Result, leniency
from compliance.audit.vocabulary import vocabulary
from compliance.installation.loading import Installation
from compliance.installation.references import Fault
from compliance.language import Text
from compliance.problems import Problem, suggestion
from compliance.quantities.amounts import Amount
from compliance.quantities.dates import add_months
from compliance.quantities.measures import LENGTH, MONTHS
from compliance.rules.library import Norm
from compliance.rules.scope import Scope

DISAGREES = Text(
    "The tape says {tape} and the coordinates {plan}. The stricter is judged; correct the other.",
    "La cinta da {tape} y las coordenadas {plan}. Se juzga con el dato más estricto; corrija el otro.",
)
NOT_ASKED = Text("None of these norms asks this. {fix}", "Ninguna de estas normas pregunta esto. {fix}")


def audit(
    installation: Installation,
    norms: Sequence[Norm],
    topics: Collection[str] | None = None,
    notices: Sequence[Problem] = (),
) -> Result:
    """Findings are settled at once; what only a report shows waits until one asks for it."""
    world, *_ = worlds = worlds_of(installation)
    description = installation.description
    decisions = Decisions(description.decisions, description.date)
    engineering = Deferred(lambda: tuple(computed_by_engineering(world, vocabulary())))

    def warnings() -> tuple[Problem, ...]:
        names = {name for pack, edition in norms for name in (pack.id, f"{pack.id}:{edition}")}
        rules = [rule for pack, _ in norms for rule in pack.rules]
        skipped = {rule.id for rule in rules if topics and rule.topic not in topics}
        faults = [*_doubts(world, norms), *decisions.warnings(names, {rule.id for rule in rules}, skipped)]
        return *notices, *installation.warnings, *(installation.document.problem(*fault) for fault in faults)

    return Result(
        installation=installation,
        audits=tuple(_under(norm, worlds, topics, decisions, engineering) for norm in norms),
        topics=None if topics is None else tuple(topics),
        layout=world.layout,
        _warnings=Deferred(warnings),
        _calculation=Deferred(lambda: world.calculation),
    )


def worlds_of(installation: Installation) -> list[World]:
    """Which of two disagreeing measurements is the stricter depends on the rule, so each rule is put to both."""
    world = World(installation)
    return [world, World(installation, believe_tape=True)] if world.layout.disputes else [world]


def audit_in(worlds: list[World], norm: Norm) -> Audit:
    """The pack's own findings and values, for whoever puts one installation to many packs."""
    description = worlds[0].description
    return _under(norm, worlds, None, Decisions(description.decisions, description.date), Deferred(tuple))


def _under(
    norm: Norm,
    worlds: list[World],
    topics: Collection[str] | None,
    decisions: Decisions,
    engineering: Deferred[tuple[Computed, ...]],
) -> Audit:
    pack, edition = norm
    description = worlds[0].description
    scope, *others = (world.scope(edition) for world in worlds)
    chosen = judges(norm) if topics is None else [judge for judge in judges(norm) if judge.rule.topic in topics]
    findings: list[Finding] = []
    for judge in chosen:
        found = judge.findings(scope)
        for other in others:
            found = _stricter(found, judge.findings(other))
        if found:
            findings += found
        else:
            findings.append(judge.not_applicable)
    if description.decisions:
        findings = [decisions.applied_to(finding, pack.id, edition) for finding in findings]
    if description.date:
        findings = [_with_deadline(finding, description.date) for finding in findings]

    return Audit(
        norm=pack.id,
        edition=edition,
        title=pack.title,
        findings=tuple(findings),
        not_covered=tuple(omission for omission in pack.not_covered if edition in omission.editions),
        amendments=pack.amendments,
        sha256=pack.sha256,
        _by_pack=Deferred(lambda: tuple(_computed(norm, scope))),
        _by_engineering=engineering,
        _zones=Deferred(lambda: [zone for judge in chosen for zone in judge.zones(scope)]),
    )


@lru_cache(maxsize=32)
def judges(norm: Norm) -> tuple[Judge, ...]:
    return tuple(Judge(rule, norm.edition) for rule in norm.pack.rules if norm.edition in rule.citations)


def _computed(norm: Norm, scope: Scope) -> Iterator[Computed]:
    for computation in norm.pack.computed:
        if norm.edition in computation.editions:
            scope.allow_steps(computation.position)
            yield from computed_by_pack(computation, scope)


def _stricter(first: Iterable[Finding], second: Iterable[Finding]) -> list[Finding]:
    chosen: dict[object, Finding] = {}
    for finding in (*first, *second):
        key = finding.subject, finding.against
        chosen[key] = min(chosen.get(key, finding), finding, key=leniency)
    return list(chosen.values())


def _with_deadline(finding: Finding, today: date) -> Finding:
    severity = finding.clause.severity
    if finding.status != "fail" or not (severity and (period := severity.fix_within)):
        return finding
    if period.type.dimension == MONTHS.dimension:
        return finding._replace(deadline=add_months(today, min(round(period.metric), 1200)))
    return finding._replace(deadline=today + timedelta(seconds=period.metric))


def _doubts(world: World, norms: Sequence[Norm]) -> Iterator[Fault]:
    for keys, dispute in world.layout.disputes.items():
        if not dispute.is_rounding:
            yield keys, DISAGREES(tape=Amount(dispute.tape, LENGTH), plan=Amount(dispute.plan, LENGTH))
    calculation = world.calculation
    yield from (*calculation.network.warnings, *calculation.network.faults, *calculation.warnings)
    questions = [name for pack, _ in norms for name in pack.questions]
    for name in world.description.answers or ():
        if questions and name not in questions:
            yield ("answers", name), NOT_ASKED(fix=suggestion(name, questions))
