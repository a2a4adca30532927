# When a wall halves a distance of Referencia 4 or 5. The halving and the way round are in secondary sources; the shape,
# height and number of walls are carried over from the regulation of 1986.
define:
  # A-1 and E-1 are already half of A-5 and E-5, and no source says that a wall halves them again.
  smallest:
    title: {en: the station is A-1 or E-1, es: la estación es A-1 o E-1}
    of: {tank: tank}
    value: category(tank) in ("A-1", "E-1")
  # It reaches the line from 1 m above the highest orifice to the ground at the full distance.
  wall_height:
    title: {en: height that the wall needs, es: altura que necesita el muro}
    of: {tank: tank, wall: feature, full: length}
    phrase:
      en: "height that {wall} needs to shield {tank} over {full}"
      es: "altura que necesita {wall} para proteger {tank} en {full}"
    value: max(1.5 m, (tank.orifice_height + 1 m) * (1 - distance(tank.orifices, wall) / full))
  screens:
    title: {en: qualifying walls, es: muros válidos}
    of: {tank: tank, full: length}
    phrase: {en: "qualifying walls within {full} of {tank}", es: "muros válidos a menos de {full} de {tank}"}
    value: >-
      [wall for wall in site.walls
       if distance(tank.orifices, wall) < full and wall.straight and wall.fire_rating >= 120 min
       and wall.height >= wall_height(tank, wall, full)]
  two_walls_suffice:
    title: {en: two walls are enough, es: bastan dos muros}
    of: {tank: tank, target: place, full: length}
    phrase:
      en: "two walls make the way from {tank} to {target} at least {full}"
      es: "bastan dos muros para que el recorrido de {tank} a {target} alcance {full}"
    value: >-
      any(any(way_round(tank.orifices, target, [one, other]) >= full for other in screens(tank, full))
          for one in screens(tank, full))
  # Where a position is only partly known, as that of a building's unlisted openings, the way round settles it.
  may_shield:
    title: {en: the wall may stand in the way, es: el muro puede interponerse}
    of: {wall: feature, origin: place, target: place}
    phrase:
      en: "{wall} may stand between {origin} and {target}"
      es: "{wall} puede interponerse entre {origin} y {target}"
    value: not stated(shields(wall, origin, target)) or shields(wall, origin, target)
  # Two walls at most. A third that happens to stand near the tank is for the inspector to discount.
  behind_a_wall:
    title: {en: a wall shields it, es: un muro lo protege}
    of: {tank: tank, origin: place, target: place, full: length}
    phrase:
      en: "a wall stands between {origin} and {target}, and the way round it from {tank} is at least {full}"
      es: "hay un muro entre {origin} y {target}, y rodearlo desde {tank} supone al menos {full}"
    value: >-
      any(may_shield(wall, origin, target) for wall in site.walls)
      and unconfirmed(any(may_shield(wall, origin, target) for wall in screens(tank, full)))
      and way_round(tank.orifices, target, screens(tank, full)) >= full
      and (count(screens(tank, full)) <= 2 or two_walls_suffice(tank, target, full) and judgement())
