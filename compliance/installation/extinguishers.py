"""Extinguishers and their ratings."""

import re
from typing import Annotated, Any, Literal, NamedTuple

from compliance.documents.forms import Choice, Form, scalar
from compliance.installation.fields import Element, Gap, Height, Mass, Spot, Tape, When, fact
from compliance.language import Text, UnitSystem
from compliance.problems import Misread, excerpt

NOT_A_RATING = Text(
    "“{typed}” is not a rating. Copy it from the label: 21A-113B-C (EN 3) or 4A:80B:C (UL).",
    "«{typed}» no es una eficacia. Cópiela de la etiqueta: 21A-113B-C (EN 3) o 4A:80B:C (UL).",
)

AGENTS = Choice(
    {
        "dry-powder": "polvo químico seco|polvo|polvo seco|polvo ABC|PQS|dry-chemical",
        "co2": "CO2|dióxido de carbono|carbon-dioxide",
        "foam": "espuma",
        "water": "agua",
        "wet-chemical": "químico húmedo",
        "clean-agent": "agente limpio",
    }
)

# The sizes of UL's test fires. EN 3 shares none, so the figures alone tell the two schemes apart.
_UL_SIZES = {"A": {1, 2, 3, 4, 6, 10, 20, 30, 40}, "B": {1, 2, 5, 10, 20, 30, 40, 60, 80, 120, 160, 240, 320, 480, 640}}
_CLASS = r"([0-9]{0,3})[ -]?([A-FK])"


class Rating(NamedTuple):
    written: str
    scheme: Literal["EN 3", "UL"] | None  # None where only letters are given
    classes: dict[str, int | None]  # each class of fire, with the size of its test fire


class RatingForm(Form):
    def read(self, typed: Any, units: UnitSystem) -> Rating:
        text = scalar(typed).upper()
        parts = re.findall(_CLASS, text[:40])
        classes = {letter: int(size) if size else None for size, letter in parts}
        if not parts or len(classes) < len(parts) or re.sub(_CLASS, "", text).strip(" -:,/–"):
            raise Misread(NOT_A_RATING(typed=excerpt(typed)))
        sized = {letter: size for letter, size in classes.items() if size is not None and letter in _UL_SIZES}
        if not sized:
            return Rating(text, None, classes)
        is_ul = all(size in _UL_SIZES[letter] for letter, size in sized.items())
        return Rating(text, "UL" if is_ul else "EN 3", classes)

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "examples": ["21A-113B-C", "4A:80B:C"]}


class Extinguisher(Element):
    agent: Annotated[str | None, AGENTS] = fact("extinguishing agent", "agente extintor")
    mass: Mass = fact("mass of agent", "carga del extintor")
    rating: Annotated[Rating | None, RatingForm()] = fact("rating", "eficacia")
    point: Spot = fact("position of the extinguisher", "posición del extintor")
    measured: Tape = fact("distance by tape", "distancia medida con cinta")
    height: Height = fact("height of the extinguisher's top", "altura de la parte superior del extintor")
    floor_clearance: Gap = fact("gap under the extinguisher", "separación del extintor al suelo")
    checked: When = fact("date of the extinguisher's last check", "fecha de la última revisión del extintor")
    serviced: When = fact("date of the extinguisher's last service", "fecha del último mantenimiento del extintor")
    tested: When = fact("date of the extinguisher's last hydrostatic test", "fecha del último retimbrado del extintor")
