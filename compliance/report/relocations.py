"""Where a tank may stand, in words."""

from collections.abc import Iterator

from compliance.audit.advice import remedy
from compliance.audit.relocation import Obstacle, Relocation, Suggestion
from compliance.language import AND, Locale, Sayable, Text, series
from compliance.quantities.amounts import Amount, figure
from compliance.quantities.measures import LENGTH, VOLUME
from compliance.quantities.uncertain import Need
from compliance.quantities.units import FOOT
from compliance.report import wording

HEADING = Text("Where the tank may stand", "Dónde puede ir el depósito")

_MOVE = Text("Move {tank} {distance}, to centre {center}.", "Desplace {tank} {distance}, al centro {center}.")
_AND_MOVE = Text(" and move it {distance}, to centre {center}", " y desplácelo {distance}, al centro {center}")
_IN_PLACE = Text(", where it stands", ", en el mismo sitio")
_STAYS = Text("{tank} may stay where it is.", "{tank} puede quedarse donde está.")
_CHANGES = {
    "turn": Text("Turn {tank} to rotation {rotation}°{move}.", "Gire {tank} a {rotation}°{move}."),
    "bury": Text("Bury {tank}{move}.", "Entierre {tank}{move}."),
    "shrink": Text(
        "Replace {tank} with a tank of {volume}{size}{move}.",
        "Sustituya {tank} por un depósito de {volume}{size}{move}.",
    ),
}
_SIZE = Text(" ({sides}, if of the same proportions)", " ({sides}, si guarda las proporciones)")
_BY = Text(" × ", " × ")
_PASSES = Text("Audited there, it meets every distance rule.", "Auditado allí, cumple todas las distancias.")
_NONE_FAILS = Text("Audited there, it fails no distance rule.", "Auditado allí, no incumple ninguna distancia.")
_PROVISIONAL = Text(
    "On the facts given no place is sure to pass, so settle these before moving it.",
    "Con los datos aportados ningún sitio cumple con certeza: averígüelos antes de desplazarlo.",
)
_UNDETERMINED = Text(
    "Findings left undetermined: {count}. Still to be found out: {needs}.",
    "Comprobaciones sin determinar: {count}. Falta averiguar: {needs}.",
)
_FOLLOW_UP = Text("This would then fail: {what}. {remedy}", "Pasaría a incumplirse: {what}. {remedy}")
_UNBOUNDED = Text(
    "No plot is drawn: check that the place is on the owner's land.",
    "No hay parcela dibujada: compruebe que el sitio queda dentro de la propiedad.",
)
_OTHERS_STAY = Text("The other tanks are taken to stay.", "Se supone que los demás depósitos no se mueven.")
_NO_ROOM = Text(
    "There is no room for {tank} as it is. These close it off: {obstacles}.",
    "No hay sitio para {tank} tal como es. Lo impiden: {obstacles}.",
)
_DOES_NOT_FIT = Text("{tank} does not fit within its land as it is.", "{tank} no cabe en su terreno tal como es.")
_OBSTACLE = Text("{id} ({detail})", "{id} ({detail})")
_NOTHING_HELPS = Text(
    "No other rotation, burial or smaller tank was found to pass.",
    "No se ha encontrado giro, enterramiento ni depósito menor que cumpla.",
)
_MOST_NEEDS = 4


def paragraphs(relocation: Relocation, locale: Locale) -> list[str]:
    tank, said = relocation.tank, []
    if relocation.move is None:
        obstacles = series(map(_obstacle, relocation.closed_by), AND)
        said.append(
            locale.say(_NO_ROOM(tank=tank, obstacles=obstacles) if obstacles.parts else _DOES_NOT_FIT(tank=tank))
        )
    said += [paragraph(tank, suggestion, locale) for suggestion in relocation.suggestions]
    if not relocation.suggestions:
        return [*said, locale.say(_NOTHING_HELPS)]
    if not relocation.alone:
        said[-1] += " " + locale.say(_OTHERS_STAY)
    return said if relocation.bounded else [*said, locale.say(_UNBOUNDED)]


def action(tank: str, suggestion: Suggestion, locale: Locale) -> str:
    """What to do, in one sentence. The centre is as the file would hold it."""
    unit = FOOT if locale.units == "us" else 1.0
    center = "[{}, {}]".format(*(figure(round(each / unit, 4), 12) for each in suggestion.center))
    distance = Amount(suggestion.distance, LENGTH, 3)
    if suggestion.change == "move":
        return locale.say((_MOVE if suggestion.distance else _STAYS)(tank=tank, distance=distance, center=center))
    sides = [Amount(side, LENGTH, 3, "up") for side in (suggestion.length, suggestion.diameter) if side]
    words = _CHANGES[suggestion.change](
        tank=tank,
        move=_AND_MOVE(distance=distance, center=center) if suggestion.distance else _IN_PLACE,
        rotation=locale.decimal(figure(suggestion.rotation or 0.0, 7)),
        volume=Amount(suggestion.volume or 0.0, VOLUME, rounding="down"),
        size=_SIZE(sides=series(sides, _BY)) if sides else "",
    )
    return locale.say(words)


def paragraph(tank: str, suggestion: Suggestion, locale: Locale) -> str:
    return " ".join(
        [action(tank, suggestion, locale), *(locale.say(each).strip() for each in _caveats(suggestion, locale))]
    )


def _caveats(suggestion: Suggestion, locale: Locale) -> Iterator[Sayable]:
    waiting = [finding for _, finding in suggestion.undetermined]
    yield _NONE_FAILS if any(finding.topic == "distance" for finding in waiting) else _PASSES
    if waiting:
        needs = list(dict.fromkeys(_asked(need, locale) for finding in waiting for need in finding.needs))
        yield _UNDETERMINED(count=len(waiting), needs="; ".join(wording.first_few(needs, _MOST_NEEDS, locale)))
    if suggestion.provisional:
        yield _PROVISIONAL
    for _, finding in suggestion.follow_ups:
        yield _FOLLOW_UP(what=wording.headline(finding, locale).rstrip("."), remedy=remedy(finding) or "")


def _asked(need: Need, locale: Locale) -> str:
    return locale.say(need.question) + (f" ({need.element})" if need.element else "")


def _obstacle(obstacle: Obstacle) -> Sayable | str:
    clearance = Amount(obstacle.clearance, LENGTH) if obstacle.clearance else obstacle.rule
    return _OBSTACLE(id=obstacle.id, detail=series((clearance, obstacle.norm))) if clearance else obstacle.id
