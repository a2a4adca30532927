tables:
  aboveground:
    title: {en: "Distances, aboveground tanks", es: "Distancias, depósitos de superficie"}
    columns: [V, category, ref4_orifices, ref4_shell]
    rows:
      - [V <= 1 m3,          A-1,  1.5 m, 1 m]
      - [1 m3 < V <= 5 m3,   A-5,  3 m,   2 m]
      - [5 m3 < V <= 13 m3,  A-13, 5 m,   3 m]

define:
  station_volume:
    title: {en: total volume of the station, es: volumen total de la estación}
    value: sum(tank.volume for tank in tanks)
  ref4: aboveground[station_volume].ref4_orifices
  behind_a_wall:
    of: {tank: tank, target: place, full: length}
    value: >
      any(shields(wall, tank.orifices, target) for wall in site.walls)
      and way_round(tank.orifices, target, [wall for wall in site.walls
          if wall.straight and wall.fire_rating >= 120 min
          and wall.height >= max(1.5 m, (tank.orifice_height + 1 m) * (1 - distance(tank.orifices, wall) / full))]) >= full

computed:
  - name: category
    title: {en: category, es: categoría}
    each: {tank: tanks}
    value: aboveground[station_volume].category

rules:
  - id: boundary-from-orifices
    topic: distance
    title: {en: Orifices to the property line, es: Orificios al límite de propiedad}
    cite: {source: une-60250, clause: "Anexo B, Referencia 4", evidence: secondary, seen_in: notes}
    each: {tank: tanks, line: site.property_lines + site.drains + site.roads}
    measure: distance(tank.orifices, line)
    at_least: ref4
    relaxed:
      - title: {en: behind a wall, es: tras un muro}
        when: behind_a_wall(tank, line, ref4)
        to: ref4 / 2
        last_resort: true

  - id: boundary-from-shell
    topic: distance
    title: {en: Shell to the property line, es: Pared del depósito al límite de propiedad}
    cite: {source: une-60250, clause: "Anexo B, Referencia 4", evidence: secondary, seen_in: notes}
    each: {tank: tanks, line: site.property_lines}
    measure: distance(tank, line)
    at_least: aboveground[station_volume].ref4_shell

  - id: opening-from-orifices
    topic: distance
    title: {en: Orifices to the openings of a building, es: Orificios a las aberturas de un edificio}
    cite: {source: une-60250, clause: "Anexo B, Referencia 4", evidence: secondary, seen_in: notes}
    each: {tank: tanks, opening: site.openings}
    measure: distance(tank.orifices, opening)
    at_least: ref4
