"""The summary table: a row for each file and norm."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from compliance.language import Locale, Text
from compliance.portfolio.summaries import Summary
from compliance.report.wording import VERDICTS

ERROR = Text("ERROR", "ERROR")
HEADINGS = {
    "path": Text("File", "Archivo"),
    "name": Text("Installation", "Instalación"),
    "norm": Text("Norm", "Norma"),
    "edition": Text("Edition", "Edición"),
    "verdict": Text("Verdict", "Resultado"),
    "partial": Text("Partial audit", "Auditoría parcial"),
    "failed": Text("Fail", "No cumple"),
    "undetermined": Text("Undetermined", "Sin determinar"),
    "waived": Text("Waived", "Eximido"),
    "passed": Text("Pass", "Cumple"),
    "warnings": Text("Warnings", "Avisos"),
    "next_due": Text("Next due", "Próximo vencimiento"),
    "next_due_for": Text("Due for", "Qué vence"),
    "failed_rules": Text("Rules that fail", "Reglas incumplidas"),
    "error": Text("Error", "Error"),
}


class Row(NamedTuple):
    path: str
    name: str
    norm: str = ""
    edition: str = ""
    verdict: str = "error"
    partial: bool | None = None
    failed: int | None = None
    undetermined: int | None = None
    waived: int | None = None
    passed: int | None = None
    warnings: int | None = None
    next_due: date | None = None
    next_due_for: str = ""
    failed_rules: str = ""
    error: str = ""

    def verdict_in(self, locale: Locale) -> str:
        return locale.say(next((word for verdict, word in VERDICTS.items() if verdict == self.verdict), ERROR))


def rows_of(summary: Summary) -> Iterator[Row]:
    for audit in summary.audits:
        yield Row(
            *(summary.path, summary.name, audit.norm, audit.edition, audit.verdict, summary.partial),
            *(audit.failed, audit.undetermined, audit.waived, audit.passed, len(summary.warnings)),
            *(audit.next_due, audit.next_due_for, " ".join(dict.fromkeys(each.rule for each in audit.failures))),
        )
    if summary.error:
        yield Row(summary.path, summary.name, error=summary.error)
