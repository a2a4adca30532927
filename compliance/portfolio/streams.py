"""The summary for other programs: JSON, JSON Lines and JUnit XML."""

import json
from collections.abc import Iterable, Iterator
from typing import BinaryIO
from xml.etree.ElementTree import Element, SubElement, tostring

from compliance.language import Locale
from compliance.portfolio.summaries import Summary
from compliance.report.as_json import FORMAT
from compliance.report.cells import xml_safe
from compliance.report.wording import VERDICTS


def write_jsonl(summaries: Iterable[Summary], file: BinaryIO, locale: Locale) -> None:
    file.writelines(line + b"\n" for line in _lines(summaries))


def write_json(summaries: Iterable[Summary], file: BinaryIO, locale: Locale) -> None:
    file.write(b"[")
    file.writelines((b",\n" if index else b"\n") + line for index, line in enumerate(_lines(summaries)))
    file.write(b"\n]\n")


def _lines(summaries: Iterable[Summary]) -> Iterator[bytes]:
    for summary in summaries:
        unaudited = {"path": summary.path, "format": FORMAT, "error": summary.error}
        # Some readers part lines at these two as well.
        line = (summary.json or json.dumps(unaudited, ensure_ascii=False)).replace("\u2028", r"\u2028")
        yield line.replace("\u2029", r"\u2029").encode()


def write_junit(summaries: Iterable[Summary], file: BinaryIO, locale: Locale) -> None:
    """A suite for each file, a case for each norm. An incomplete audit is an error: a skipped test would look green."""
    file.write(b'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n')
    for summary in summaries:
        path = xml_safe(summary.path)
        suite = Element("testsuite", name=path)
        for audit in summary.audits:
            case = SubElement(suite, "testcase", classname=path, name=f"{audit.norm}:{audit.edition}")
            if audit.verdict != "pass":
                tag, found = ("failure", audit.failures) if audit.failures else ("error", audit.unsettled)
                outcome = SubElement(case, tag, type=audit.verdict, message=locale.say(VERDICTS[audit.verdict]))
                outcome.text = xml_safe("\n".join(f"{each.rule} {each.parties}: {each.message}" for each in found))
        if summary.error:
            case = SubElement(suite, "testcase", classname=path, name="input")
            error = xml_safe(summary.error)
            SubElement(case, "error", type="input", message=error.partition("\n")[0]).text = error
        for name, found_at in (("tests", "testcase"), ("failures", "*/failure"), ("errors", "*/error")):
            suite.set(name, str(len(suite.findall(found_at))))
        file.write(tostring(suite, "unicode").encode() + b"\n")
    file.write(b"</testsuites>\n")
