"""The type of an expression, which is known when its pack loads."""

from typing import Literal, NamedTuple

from compliance.documents.forms import Choice
from compliance.language import Sayable, Text
from compliance.quantities.measures import Measure, usual_measure
from compliance.quantities.units import Dimension

_KINDS = {
    "truth": Text("yes or no", "sí o no"),
    "word": Text("a word", "una palabra"),
    "place": Text("a place", "un lugar"),
    "rating": Text("an extinguisher's rating", "la eficacia de un extintor"),
}
_THING = Text("one {name}", "un {name}")
_LIST = Text("a list, each item {item}", "una lista, cada elemento {item}")
_ODD_QUANTITY = Text("a quantity in {units}", "una magnitud en {units}")
_BASE_UNITS = ("m", "kg", "s", "°C", "ohm", "V", "months", "date")


class Type(NamedTuple):
    kind: Literal["number", "truth", "word", "place", "rating", "thing", "list"]
    dimension: Dimension = Dimension()
    measure: Measure | None = None  # how a number is shown
    choice: Choice | None = None  # the words that a word can be
    name: str = ""  # of a thing: tank, pipe
    item: "Type | None" = None  # of a list

    def fits(self, other: "Type") -> bool:
        if self.item and other.item:
            return self.item.fits(other.item)
        return (self.kind, self.dimension, self.name) == (other.kind, other.dimension, other.name)

    @property
    def words(self) -> Sayable:
        if self.item:
            return _LIST(item=self.item.words)
        if self.kind != "number":
            return _KINDS.get(self.kind) or _THING(name=self.name)
        if self.measure:
            return self.measure.name
        powers = zip(_BASE_UNITS, self.dimension, strict=True)
        return _ODD_QUANTITY(units="·".join(f"{unit}^{power}" for unit, power in powers if power))


TRUTH = Type("truth")
PLACE = Type("place")
RATING = Type("rating")


def number(measure: Measure) -> Type:
    return Type("number", measure.dimension, measure)


def quantity(dimension: Dimension) -> Type:
    return Type("number", dimension, usual_measure(dimension))


def word(choice: Choice | None = None) -> Type:
    return Type("word", choice=choice)


def thing(name: str) -> Type:
    return Type("thing", name=name)


def list_of(item: Type) -> Type:
    return Type("list", item=item)
