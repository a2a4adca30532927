"""The same rules in a pack, in ZEN decision tables and in Rego. Each engine compiles once, outside the timing."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeAlias

import regopy
import yaml
import zen

from benchmarks import workload
from benchmarks.timing import Ratio, seconds
from benchmarks.workload import BAND_TOPS, FAIL, KINDS, NOT_APPLICABLE, PASS, Record, Rule, key
from compliance.audit.auditing import audit
from compliance.audit.vocabulary import library
from compliance.installation.loading import Installation, parse_installation

Engine: TypeAlias = Callable[[Any], list[int]]

_CODES = {"not-applicable": NOT_APPLICABLE, "pass": PASS, "fail": FAIL}


def as_pack(rules: list[Rule]) -> Engine:
    """Unlike the others it builds a whole result: each finding with its figures, citation and working."""
    middle = [f"{low} m3 < V <= {high} m3" for low, high in pairwise(BAND_TOPS)]
    bands = [f"V <= {BAND_TOPS[0]} m3", *middle, f"V > {BAND_TOPS[-1]} m3"]
    pack = {
        "id": "workload",
        "title": "Workload",
        "editions": [1],
        "sources": {"none": "Made up"},
        "tables": {
            rule.id: {
                "title": rule.id,
                "columns": ["V", "limit"],
                "rows": [[band, f"{limit} m"] for band, limit in zip(bands, rule.limits, strict=True)],
            }
            for rule in rules
        },
        "rules": [
            {
                "id": rule.id,
                "topic": "distance",
                "title": rule.id,
                "cite": {"source": "none", "evidence": "unconfirmed"},
                "each": {"tank": "tanks", "feature": f"site.{key(rule.kind)}s"},
                "when": f'tank.placement == "{rule.placement}" and tank.volume >= {rule.least_volume} m3',
                "measure": "distance(tank, feature)",
                "at_least": f"{rule.id}[tank.volume].limit",
            }
            for rule in rules
        ],
    }
    with TemporaryDirectory() as temporary:
        (folder := Path(temporary, "workload")).mkdir()
        (folder / "pack.yaml").write_text(yaml.safe_dump(pack, sort_keys=False))
        norms = [library((folder,)).norm("workload")]
    return lambda site: [_CODES[finding.status] for finding in audit(site, norms).audits[0].findings]


def as_installation(record: Record) -> Installation:
    tank = {"id": "T1", "placement": record["placement"], "volume": f"{record['volume']} m3"}
    features = [{"id": kind, "kind": kind, "measured": {"T1": f"{record[key(kind)]} m"}} for kind in KINDS]
    site = {"survey": "complete", "features": features}
    return parse_installation(json.dumps({"units": "metric", "tanks": [tank], "site": site}))


def as_decision_tables(rules: list[Rule]) -> Engine:
    def table(rule: Rule) -> dict[str, Any]:
        rows = [
            (f'!= "{rule.placement}"', "", f"{NOT_APPLICABLE}"),
            ("", f"< {rule.least_volume}", f"{NOT_APPLICABLE}"),
        ]
        for band, limit in zip((*(f"<= {top}" for top in BAND_TOPS), ""), rule.limits, strict=True):
            rows.append(("", band, f"{key(rule.kind)} >= {limit} ? {PASS} : {FAIL}"))
        columns = ("placement", "volume", rule.id)
        declared = [{"id": name, "name": name, "field": name} for name in columns]
        cells = [dict(zip(columns, row, strict=True), _id=str(index)) for index, row in enumerate(rows)]
        content = {"hitPolicy": "first", "inputs": declared[:2], "outputs": declared[2:], "rules": cells}
        return {"id": rule.id, "name": rule.id, "type": "decisionTableNode", "content": content}

    ends = [{"id": end, "name": end, "type": f"{end}Node"} for end in ("input", "output")]
    links = [link for rule in rules for link in pairwise(("input", rule.id, "output"))]
    edges = [{"id": f"{start}-{end}", "sourceId": start, "targetId": end} for start, end in links]
    graph = zen.ZenEngine().create_decision(json.dumps({"nodes": [*ends, *map(table, rules)], "edges": edges}))

    def evaluate(record: Record) -> list[int]:
        verdicts = graph.evaluate(record)["result"]
        return [verdicts[rule.id] for rule in rules]

    return evaluate


def as_rego(rules: list[Rule]) -> Engine:
    bands = [f"{band} if input.volume <= {top}" for band, top in enumerate(BAND_TOPS)]
    module = [
        "package workload",
        "band := " + "\nelse := ".join([*bands, str(len(BAND_TOPS))]),
        f"judged(metres, limits) := {PASS} if metres >= limits[band]\nelse := {FAIL}",
        *(
            f"{rule.id} := judged(input.{key(rule.kind)}, {rule.limits}) if {{\n"
            f'input.placement == "{rule.placement}"\ninput.volume >= {rule.least_volume}\n}} else := {NOT_APPLICABLE}'
            for rule in rules
        ),
        f"all_verdicts := [{', '.join(rule.id for rule in rules)}]",
    ]
    interpreter, entry = regopy.Interpreter(), "workload/all_verdicts"
    interpreter.add_module("workload.rego", "\n".join(module))
    bundle = interpreter.build(None, [entry])

    def evaluate(record: Record) -> list[int]:
        interpreter.set_input(record)
        verdicts: list[int] = json.loads(str(interpreter.query_bundle_entrypoint(bundle, entry)))["expressions"][0]
        return verdicts

    return evaluate


def measure() -> Iterator[Ratio]:
    rules, records = workload.rules(), workload.records()
    expected = [[workload.verdict(rule, record) for rule in rules] for record in records]

    def run(engine: Engine, inputs: list[Any]) -> None:
        if list(map(engine, inputs)) != expected:
            raise AssertionError(f"{engine.__qualname__} gives other verdicts")

    peers = {"zen-engine decision tables": as_decision_tables(rules), "regopy": as_rego(rules)}
    jobs = [partial(run, as_pack(rules), list(map(as_installation, records)))]
    jobs += [partial(run, engine, records) for engine in peers.values()]
    ours, *theirs = (len(rules) * len(records) / time for time in seconds(*jobs, rounds=3))
    for name, rate in zip(peers, theirs, strict=True):
        yield Ratio("100 rules on 2,000 tanks", name, ours, rate, "rules/s", "at least", 3)
