"""The inspector's decisions, applied to findings."""

from collections.abc import Iterator
from datetime import date

from compliance.audit.result import Finding
from compliance.installation.paperwork import Decision
from compliance.installation.references import Fault
from compliance.language import Text
from compliance.problems import suggestion

EXPIRED = Text(
    "This decision expired on {expires}, and has no effect.", "Esta decisión caducó el {expires} y no tiene efecto."
)
UNDATED = Text(
    "This decision has an expiry but the audit has no date, so it has no effect. Add `date`.",
    "Esta decisión caduca y la auditoría no tiene fecha, así que no tiene efecto. Añada `date`.",
)
UNUSED = Text(
    "This decision matches no finding that needs one. Check its rule and subject, or remove it.",
    "Esta decisión no corresponde a ningún hallazgo que la necesite. Revise su regla y su sujeto, o quítela.",
)
NO_SUCH_RULE = Text(
    "None of these norms has that rule, so the decision has no effect. {fix}",
    "Ninguna de estas normas tiene esa regla, así que la decisión no tiene efecto. {fix}",
)
IT_FAILS = Text(
    "This finding fails on the facts, so the decision has no effect. Correct the installation, or waive it.",
    "Con estos datos no cumple, así que la decisión no tiene efecto. Corrija la instalación, o use decision: eximir.",
)
NOT_A_JUDGEMENT = Text(
    "This finding is not left to judgement, so the decision has no effect. Give the facts that it needs, or waive it.",
    "Este hallazgo no queda a criterio, así que la decisión no tiene efecto. Aporte los datos que pide, o exímalo.",
)


class Decisions:
    """One instance serves every norm of an audit, to know at the end which decisions none of them used."""

    def __init__(self, decisions: tuple[Decision, ...], today: date | None) -> None:
        self._decisions = decisions
        self._today = today
        self._by_rule: dict[str, list[int]] = {}
        for index, decision in enumerate(decisions):
            if decision.expires is None or (today and today <= decision.expires):
                self._by_rule.setdefault(decision.rule, []).append(index)
        self._used: set[int] = set()
        self._misplaced: dict[int, Text] = {}

    def applied_to(self, finding: Finding, norm: str, edition: str) -> Finding:
        if finding.rule not in self._by_rule or finding.status not in ("fail", "undetermined"):
            return finding
        fitting = []
        for index in self._by_rule[finding.rule]:
            decision = self._decisions[index]
            if (
                decision.norm in (None, norm, f"{norm}:{edition}")
                and decision.subject == finding.subject
                and decision.against in (None, finding.against)
            ):
                # Judgement cannot stand in for a fact, nor overturn a measurement. To uphold one ends a waiver.
                if decision.decision in ("waive", finding.status) or finding.awaits_decision:
                    fitting.append(index)
                else:
                    self._misplaced[index] = IT_FAILS if finding.status == "fail" else NOT_A_JUDGEMENT
        if not fitting:
            return finding
        # Of several, the latest stands; of the same day, the one that fails.
        index = max(fitting, key=lambda index: (self._decisions[index].date, self._decisions[index].decision == "fail"))
        self._used.add(index)
        decision = self._decisions[index]
        if decision.decision == "waive":
            return finding._replace(status="waived", decision=decision)
        return finding._replace(status="pass" if decision.decision == "pass" else "fail", needs=(), decision=decision)

    def warnings(self, norms: set[str], rules: set[str], skipped_rules: set[str]) -> Iterator[Fault]:
        for index, decision in enumerate(self._decisions):
            keys = ("decisions", index)
            if decision.expires and not (self._today and self._today <= decision.expires):
                yield keys, EXPIRED(expires=decision.expires) if self._today else UNDATED
            elif index not in self._used and decision.norm in (None, *norms) and decision.rule not in skipped_rules:
                if decision.rule in rules:
                    yield keys, self._misplaced.get(index, UNUSED)
                else:
                    yield (*keys, "rule"), NO_SUCH_RULE(fix=suggestion(decision.rule, sorted(rules)))
