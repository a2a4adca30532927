"""Reading a pack's files, and laying them over those of the pack that it extends."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Generic, TypeVar

from compliance.documents.decoding import decode, read_bytes
from compliance.documents.document import Document, Keys
from compliance.documents.parsing import parse_yaml
from compliance.documents.records import refuse, validate
from compliance.language import Sayable, Text
from compliance.problems import InputError, Position, Problem, suggestion
from compliance.rules import schema
from compliance.rules.pack import Amendment

OUTSIDE = Text(
    "A pack's files must lie in its folder. Replace this link by the file.",
    "Los archivos de una norma deben estar en su carpeta. Sustituya este enlace por el archivo.",
)
TAKEN = Text(
    "{name} is already defined. Rename one; or, to alter the pack that you extend, use `changes`.",
    "{name} ya está definido. Cambie un nombre; o, para alterar la norma que amplía, use `changes`.",
)
NOTHING_TO_CHANGE = Text("The pack that is extended has no {name}. {fix}", "La norma ampliada no tiene {name}. {fix}")
EXTENDS_NOTHING = Text(
    "Only a pack that extends another has `changes`. Name that one under `extends` in pack.yaml.",
    "Solo lleva `changes` la norma que amplía otra. Indique cuál en `extends`, en pack.yaml.",
)
UNCITED_CHANGE = Text(
    "A changed rule needs a `cite` of its own. Add the source and clause that change it.",
    "Una regla modificada necesita su propio `cite`. Añada la fuente y el apartado que la modifican.",
)
BAD_CHANGE = Text(
    "A change is `rule` with `off: true` or with new fields and their `cite`; `table` with `rows`; or `define` with "
    "`value`.",
    "Un cambio es `rule` con `off: true` o con campos nuevos y su `cite`; `table` con `rows`; o `define` con `value`.",
)

HEADER = "pack.yaml"
LIMITS = {"at_least": ">=", "at_most": "<=", "more_than": ">", "less_than": "<"}
Spec = TypeVar("Spec")


@dataclass(frozen=True)
class Written(Generic[Spec]):
    """Part of a pack, and where it stands."""

    spec: Spec
    document: Document
    keys: Keys
    pack: str
    changed: Mapping[str, "Written[schema.Change]"] = field(default_factory=dict)  # by field

    @property
    def changed_by(self) -> str | None:
        return next((change.pack for change in reversed(list(self.changed.values()))), None)

    def problem(self, cause: Sayable, *keys: str | int) -> Problem:
        origin = self.changed.get(str(keys[0]), self) if keys else self
        return origin.document.problem((*origin.keys, *keys), cause)


@dataclass
class Draft:
    """Everything that a pack says, not yet compiled."""

    headers: list[Written[schema.PackFile]] = field(default_factory=list)  # from the first that is extended
    tables: dict[str, Written[schema.TableSpec]] = field(default_factory=dict)
    define: dict[str, Written[schema.DefinitionSpec]] = field(default_factory=dict)
    questions: dict[str, Written[schema.Wording]] = field(default_factory=dict)
    rules: dict[str, Written[schema.RuleSpec]] = field(default_factory=dict)
    computed: list[Written[schema.ComputedSpec]] = field(default_factory=list)
    not_covered: list[Written[schema.Omission]] = field(default_factory=list)
    amendments: list[Amendment] = field(default_factory=list)
    sha256: str = ""


def read_files(folder: Path) -> tuple[list[Written[Any]], str]:
    """pack.yaml first, then the topic files by name; and a hash of them all."""
    others = sorted(path for path in folder.iterdir() if path.suffix in (".yaml", ".yml") and path.name != HEADER)
    files: list[Written[Any]] = []
    problems: list[Problem] = []
    digest = hashlib.sha256()
    for path in (folder / HEADER, *others):
        try:
            if path.is_symlink() and path.resolve().parent != folder.resolve():
                raise InputError(Problem(OUTSIDE, Position(str(path))))
            content = read_bytes(path)
            document = parse_yaml(decode(content, str(path)), str(path))
            spec = validate(schema.PackFile if path.name == HEADER else schema.TopicFile, document)
            files.append(Written(spec, document, (), folder.name))
            digest.update(b"%s\0%s\0" % (path.name.encode(errors="replace"), content.replace(b"\r\n", b"\n")))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return files, digest.hexdigest()


def lay_over(draft: Draft, files: list[Written[Any]], sha256: str) -> None:
    extending, pack = bool(draft.headers), files[0].spec.id
    files = [replace(file, pack=pack) for file in files]
    if not extending:
        refuse([file.problem(EXTENDS_NOTHING, "changes") for file in files if file.spec.changes])
    draft.headers.append(files[0])
    draft.sha256 = hashlib.sha256((draft.sha256 + sha256).encode()).hexdigest() if extending else sha256
    problems = [problem for file in files for _, change in _parts(file, "changes") for problem in _apply(draft, change)]
    for section in ("sources", "severities"):
        # Another of the same name would alter the extended pack's citations or deadlines, and no report would say so.
        taken = {name for header in draft.headers[:-1] for name in getattr(header.spec, section)}
        problems += [written.problem(TAKEN(name=name)) for name, written in _parts(files[0], section) if name in taken]
    for file in files:
        for section in ("tables", "define", "questions", "rules"):
            for key, written in _parts(file, section):
                name = written.spec.id if section == "rules" else key
                if getattr(draft, section).setdefault(name, written) is not written:
                    problems.append(written.problem(TAKEN(name=name)))
                elif extending and section == "rules":
                    draft.amendments.append(Amendment(pack, "added", name))
        draft.computed += [written for _, written in _parts(file, "computed")]
        draft.not_covered += [written for _, written in _parts(file, "not_covered")]
    refuse(problems)


def _parts(file: Written[Any], section: str) -> Iterator[tuple[Any, Written[Any]]]:
    found = getattr(file.spec, section)
    for key, spec in found.items() if isinstance(found, dict) else enumerate(found):
        yield key, Written(spec, file.document, (section, key), file.pack)


def _apply(draft: Draft, written: Written[schema.Change]) -> Iterator[Problem]:
    change = written.spec
    given = change.model_fields_set - {"reason"}
    fields = given - {"rule", "table", "define"}
    section: dict[str, Any]
    if given == {"table", "rows"}:
        key, section = "table", draft.tables
    elif given == {"define", "value"}:
        key, section = "define", draft.define
    elif (given == {"rule", "off"} and change.off) or (
        {"rule", "cite"} <= given <= {"rule", *schema.Requirement.model_fields}
    ):
        key, section = "rule", draft.rules
    else:
        uncited = {"rule"} < given <= {"rule", *schema.Requirement.model_fields}
        yield written.problem(UNCITED_CHANGE if uncited else BAD_CHANGE)
        return
    name = getattr(change, key)
    if name not in section:
        yield written.problem(NOTHING_TO_CHANGE(name=name, fix=suggestion(name, section)), key)
        return
    draft.amendments.append(Amendment(written.pack, "off" if change.off else "changed", name, change.reason.text))
    if change.off:
        del section[name]
        return
    old: Written[Any] = section[name]
    update = {field: getattr(change, field) for field in sorted(fields)}
    # What belonged to the old limit would soften the new one, or be cited or advised for it.
    cleared: dict[str, Any] = {"cite_in": {}} if key == "rule" else {}
    if fields & {*LIMITS, "require"}:
        cleared |= {**dict.fromkeys((*LIMITS, "require")), "relaxed": (), "fix": None}
        cleared |= {"measure": None} if "require" in fields else {}
    changed = {**old.changed, **dict.fromkeys(update, written)}
    section[name] = replace(old, spec=old.spec.model_copy(update=cleared | update), changed=changed)
