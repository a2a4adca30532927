"""What a layer holds, going by its name or by the user's own mapping."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from compliance.documents.forms import Choice
from compliance.importing.drawing import Layer
from compliance.installation.site import KINDS
from compliance.language import Text, fold
from compliance.problems import InputError, Misread, Problem, excerpt, suggestion

UNKNOWN_LAYER = Text("the layer's name does not say what it holds", "el nombre de la capa no dice qué contiene")
ON_REQUEST = Text("left out on request", "omitido a petición")
NO_SUCH_LAYER = Text("The plan has no layer “{name}”. {fix}", "El plano no tiene ninguna capa «{name}». {fix}")

SKIP = "skip"
TARGETS = Choice(
    {
        **KINDS.words,
        "lpg-tank": "depósito ajeno|tanque ajeno|depósito de GLP ajeno|other tank|other LPG tank",
        "tank": "depósito|tanque",
        "cylinders": "botellas|cilindros|bombonas",
        "extinguisher": "extintor|fire extinguisher",
        "opening": "abertura|puerta|ventana|hueco|door|window",
        SKIP: "omitir",
    }
)
# Further names that drawings use. A layer called LPG TANK holds the installation's own tank.
_NICKNAMES = {
    "tank": "lpg tank|propane tank|gas tank|depósito GLP|tanque GLP|tanque gas|depósito gas|tanque estacionario",
    "plot": "lot|parcel|property|propiedad|solar",
    "property-line": "boundary|lot line|property boundary|límite|límite predio|límite parcela|lindes",
    "building": "house|bldg|casa|vivienda|construcción|nave|bodega|garage|garaje|shed",
    "road": "street|highway|vía|avenida|acera|sidewalk",
    "railway": "rail|railroad",
    "drain": "sewer|manhole|alcantarillado|arqueta|imbornal",
    "fence": "vallado|cerco|alambrado",
    "power-line": "overhead line|tendido eléctrico|alta tensión|media tensión",
    "water-point": "hydrant",
    "basement": "cellar",
}
# A name is matched whole but for these, so that TANQUE DE AGUA and WALL-DIMS match nothing.
_NEUTRAL = "de del la el of the existing existente new nuevo proposed propuesto neighbour neighbor vecino vecina arq"


class Layers:
    """The mapping goes from a layer's name, in which `*` stands for anything, to one of `TARGETS`."""

    def __init__(self, mapping: Mapping[str, str]) -> None:
        self.mapping: dict[str, str] = {}
        self.seen: dict[tuple[str, ...], Layer] = {}
        for pattern, target in mapping.items():
            try:
                self.mapping[pattern] = TARGETS.read(target, "metric")
            except Misread as error:
                raise InputError(Problem(error.cause, field=excerpt(pattern))) from None

    def find(self, *names: str) -> Layer:
        """The names that could tell what a shape is, the most telling first."""
        names = tuple(name[:255] for name in names if name.strip()) or ("-",)
        if names not in self.seen:
            self.seen[names] = next(self._readings(names), Layer(names[0], None))
        return self.seen[names]

    def check_all_were_used(self) -> None:
        names = list(dict.fromkeys(name for names in self.seen for name in names))
        for pattern in self.mapping:
            if not any(_matches(pattern, name) for name in names):
                fix = suggestion(pattern, map(excerpt, names[:2000]))
                raise InputError(Problem(NO_SUCH_LAYER(name=excerpt(pattern), fix=fix)))

    def _readings(self, names: tuple[str, ...]) -> Iterator[Layer]:
        for pattern in sorted(self.mapping, key=lambda pattern: "*" in pattern):
            yield from (Layer(name, self.mapping[pattern]) for name in names if _matches(pattern, name))
        yield from (Layer(name, kind) for name in names if (kind := _kinds().get(_essence(name))))


def reason_to_skip(layer: Layer) -> Text | None:
    return UNKNOWN_LAYER if layer.kind is None else ON_REQUEST if layer.kind == SKIP else None


def _matches(pattern: str, name: str) -> bool:
    return re.fullmatch(".*".join(map(re.escape, fold(pattern).split("*"))), fold(name)) is not None


@cache
def _kinds() -> dict[str, str]:
    names = {name: kind for name, kind in TARGETS.spellings().items() if kind != SKIP}
    names |= {name: kind for kind, others in _NICKNAMES.items() for name in others.split("|")}
    return {_essence(name): kind for name, kind in names.items()}


def _essence(name: str) -> str:
    """Without numbers, one-letter prefixes, plurals and spaces: `A-01_Edificaciones existentes` is `edificacion`."""
    stems = (_stem(word) for word in re.findall("[a-z]{2,}", fold(name)))
    return "".join(stem for stem in stems if stem not in _neutral())


@cache
def _neutral() -> frozenset[str]:
    return frozenset(map(_stem, _NEUTRAL.split()))


def _stem(word: str) -> str:
    return re.sub("ies$", "y", word).removesuffix("s").removesuffix("e")
