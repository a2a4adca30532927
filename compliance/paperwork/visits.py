"""Two visits, each on file as an installation or as a JSON result."""

from collections.abc import Sequence
from pathlib import Path

from compliance import api
from compliance.documents.decoding import decode, read_bytes
from compliance.installation.loading import Installation
from compliance.language import Language, Locale
from compliance.paperwork.differences import Comparison, compare
from compliance.paperwork.stored import StoredResult, looks_like_result, parse_result, stored
from compliance.report.as_json import as_data

_LARGEST_RESULT = 200 * 2**20


def compare_visits(
    old: Path, new: Path, norms: Sequence[str], rulesets: Sequence[Path], language: Language | None
) -> tuple[list[Comparison], Locale]:
    visits = [_read(old), _read(new)]
    installations = [visit for visit in visits if isinstance(visit, Installation)]
    locale = api.locale_for(installations[-1], language) if installations else Locale(language or "en")
    # A file that is set beside a result is audited under that result's norms.
    audits = [audit for visit in visits if isinstance(visit, StoredResult) for audit in visit.audits]
    norms = norms or [f"{audit.norm}:{audit.edition}" for audit in audits]
    before, after = (
        visit
        if isinstance(visit, StoredResult)
        else stored(as_data(api.audit_installation(visit, norms, rulesets=rulesets, remedies=False), locale))
        for visit in visits
    )
    return compare(before, after), locale


def _read(path: Path) -> Installation | StoredResult:
    content = read_bytes(path, _LARGEST_RESULT)
    text = decode(content, str(path))
    return parse_result(text, str(path)) if looks_like_result(text) else api.load_installation(path)
