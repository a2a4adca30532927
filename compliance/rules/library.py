"""Finding packs: the user's own folders first, then those that ship with the program."""

from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from compliance.language import OR, Text, fold, series
from compliance.problems import InputError, Misread, Position, Problem, excerpt, suggestion
from compliance.rules.building import build_pack
from compliance.rules.drafts import HEADER, Draft, lay_over, read_files
from compliance.rules.pack import Pack
from compliance.rules.vocabulary import Vocabulary

NO_SUCH_PACK = Text("There is no pack called {name}. {fix}", "No hay ninguna norma llamada {name}. {fix}")
OR_YOUR_OWN = Text(
    "{refusal} For a pack of your own, give its folder with --rulesets.",
    "{refusal} Si es una norma propia, indique su carpeta con --rulesets.",
)
NO_SUCH_EDITION = Text(
    "{pack} has no edition {edition}. Use {known}.", "{pack} no tiene la edición {edition}. Use {known}."
)
NO_PACKS_HERE = Text(
    "This is neither a pack nor a folder of packs. A pack is a folder with a pack.yaml.",
    "Esto no es una norma ni una carpeta de normas. Una norma es una carpeta con un pack.yaml.",
)
MISNAMED = Text(
    "The id must be the name of the pack's folder, {folder}. Change one of the two.",
    "El id debe ser el nombre de la carpeta de la norma, {folder}. Cambie uno de los dos.",
)
EXTENDS_ITSELF = Text(
    "This pack ends up extending itself. Give it an id of its own.",
    "Esta norma acaba ampliándose a sí misma. Dele un id propio.",
)

_PACKAGE = Path(__file__).parents[1]
SHIPPED = _PACKAGE / "rulesets" if (_PACKAGE / "rulesets").is_dir() else _PACKAGE.parent / "rulesets"


class Norm(NamedTuple):
    pack: Pack
    edition: str


class Library:
    """Each pack is read and compiled once."""

    def __init__(self, vocabulary: Vocabulary, folders: Iterable[Path] = ()) -> None:
        self.vocabulary = vocabulary
        self._own = tuple(folders)
        self._packs: dict[str, Pack] = {}

    @cached_property
    def folders(self) -> dict[str, Path]:
        """Each pack's, by its id."""
        found: dict[str, Path] = {}
        for root in (SHIPPED, *reversed(self._own)):
            packs = [root] if (root / HEADER).exists() else [path.parent for path in root.glob(f"*/{HEADER}")]
            if not packs:
                raise InputError(Problem(NO_PACKS_HERE, Position(str(root))))
            found |= {(folder.resolve() if folder is root else folder).name: folder for folder in packs}
        return dict(sorted(found.items()))

    def replaces_shipped(self, pack: Pack) -> bool:
        shipped = SHIPPED / pack.id
        return pack.folder != shipped and shipped.is_dir() and pack.folder.resolve() != shipped.resolve()

    def norm(self, written: str) -> Norm:
        """From `PACK` or `PACK:EDITION`. Raises `Misread` where there is no such thing."""
        name, _, edition = (part.strip() for part in written.partition(":"))
        pack = self.pack(name)
        if edition and edition not in pack.editions:
            raise Misread(NO_SUCH_EDITION(pack=pack.id, edition=excerpt(edition), known=series(pack.editions, OR)))
        return Norm(pack, edition or pack.editions[0])

    def pack(self, name: str) -> Pack:
        name = self._id(name)
        if name not in self._packs:
            self._packs[name] = build_pack(self.draft(name), self.vocabulary, self.folders[name])
        return self._packs[name]

    def draft(self, name: str) -> Draft:
        chain = {}
        parent: str | None = self._id(name)
        while parent:
            files, _ = chain[parent] = read_files(self.folders[parent])
            header = files[0]
            if header.spec.id != parent:
                raise InputError(header.problem(MISNAMED(folder=parent), "id"))
            try:
                parent = self._id(header.spec.extends) if header.spec.extends else None
                if parent in chain:
                    raise Misread(EXTENDS_ITSELF)
            except Misread as error:
                raise InputError(header.problem(error.cause, "extends")) from None
        draft = Draft()
        for files, sha256 in reversed(chain.values()):
            lay_over(draft, files, sha256)
        return draft

    def _id(self, name: str) -> str:
        for spelling in (name, fold(name)):
            if spelling in self.folders:
                return spelling
        refusal = NO_SUCH_PACK(name=excerpt(name), fix=suggestion(name, self.folders))
        raise Misread(refusal if self._own else OR_YOUR_OWN(refusal=refusal))
