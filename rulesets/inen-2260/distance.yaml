# Edition 2010: Acuerdo 01257, Art. 86. S is measured from the relief valve and S1 from the shell.
tables:
  aboveground:
    title: {en: "Tabla 5, tanks above ground", es: "Tabla 5, tanques sobre el nivel del terreno"}
    columns: [V, category, ref1, ref2, ref3, ref4, ref4_shell, ref5, ref6]
    rows:
      - [0.11 m3 < V <= 1 m3,   A-A, "-",   "-",   "-",   3 m,   "-",   6 m,  3 m]
      - [1 m3 < V <= 5 m3,      A-0, 0.6 m, 1.3 m, 0.6 m, 3 m,   2 m,   6 m,  3 m]
      - [5 m3 < V <= 10 m3,     A-1, 0.6 m, 1.3 m, 0.6 m, 5 m,   3 m,   10 m, 3 m]
      - [10 m3 < V <= 20 m3,    A-2, 1 m,   1.3 m, 1 m,   7.5 m, 5 m,   15 m, 3 m]
      - [20 m3 < V <= 100 m3,   A-3, 1 m,   2 m,   5 m,   10 m,  7.5 m, 20 m, 3 m]
      - [100 m3 < V <= 500 m3,  A-4, 1 m,   5 m,   5 m,   15 m,  10 m,  30 m, 3 m]
      - [500 m3 < V <= 2000 m3, A-5, 2 m,   15 m,  10 m,  30 m,  20 m,  60 m, 3 m]
    labels:
      category: {en: category, es: categoría}
      ref1: {en: Ref. 1, es: Ref. 1}
      ref2: {en: Ref. 2, es: Ref. 2}
      ref3: {en: Ref. 3, es: Ref. 3}
      ref4: {en: Ref. 4, es: Ref. 4}
      ref4_shell: {en: Ref. 4 from the shell, es: Ref. 4 desde la pared}
      ref5: {en: Ref. 5, es: Ref. 5}
      ref6: {en: Ref. 6, es: Ref. 6}
  buried:
    title: {en: "Tabla 5, buried tanks", es: "Tabla 5, tanques enterrados"}
    columns: [V, category, ref1, ref2, ref3, ref4, ref5, ref6]
    rows:
      - [0.11 m3 < V <= 1 m3,  E-E, "-",   "-",   "-",   3 m,  6 m,  3 m]
      - [1 m3 < V <= 5 m3,     E-0, 0.8 m, 1.5 m, 0.8 m, 3 m,  6 m,  3 m]
      - [5 m3 < V <= 10 m3,    E-1, 0.8 m, 2.5 m, 1 m,   4 m,  8 m,  3 m]
      - [10 m3 < V <= 100 m3,  E-2, 0.8 m, 5 m,   2.5 m, 5 m,  10 m, 3 m]
      - [100 m3 < V <= 700 m3, E-3, 0.8 m, 7.5 m, 5 m,   10 m, 20 m, 3 m]
    labels:
      category: {en: category, es: categoría}
      ref1: {en: Ref. 1, es: Ref. 1}
      ref2: {en: Ref. 2, es: Ref. 2}
      ref3: {en: Ref. 3, es: Ref. 3}
      ref4: {en: Ref. 4, es: Ref. 4}
      ref5: {en: Ref. 5, es: Ref. 5}
      ref6: {en: Ref. 6, es: Ref. 6}

define:
  # The table has no class for a mounded tank, so which half governs one is the inspector's call.
  as_buried:
    title: {en: the tank counts as buried, es: el tanque cuenta como enterrado}
    of: {tank: tank}
    value: tank.placement == "underground" or (tank.placement == "mounded" and judgement())
  # The smallest classes have no figure for Ref. 1 to 3, nor for S1.
  above_smallest_class:
    title: {en: the station is above the smallest class, es: la estación supera la clase menor}
    value: station_volume > 1 m3
  ref1:
    title: {en: distance of Ref. 1, es: distancia de la Ref. 1}
    of: {tank: tank}
    value: buried[station_volume].ref1 if as_buried(tank) else aboveground[station_volume].ref1
  ref4:
    title: {en: distance S of Ref. 4, es: distancia S de la Ref. 4}
    of: {tank: tank}
    value: buried[station_volume].ref4 if as_buried(tank) else aboveground[station_volume].ref4
  ref4_shell:
    title: {en: distance S1 of Ref. 4, es: distancia S1 de la Ref. 4}
    value: aboveground[station_volume].ref4_shell
  ref5:
    title: {en: distance S of Ref. 5, es: distancia S de la Ref. 5}
    of: {tank: tank}
    value: buried[station_volume].ref5 if as_buried(tank) else aboveground[station_volume].ref5
  from_shell_or_hood:
    title: {en: "distance from the shell, or from a buried tank's valve", es: "distancia desde la pared, o desde la válvula de un tanque enterrado"}
    of: {tank: tank, target: place}
    phrase:
      en: "distance to {target} from the shell of {tank}, or its valve if buried"
      es: "distancia a {target} desde la pared de {tank}, o su válvula si está enterrado"
    value: distance(tank.relief, target) if as_buried(tank) else distance(tank, target)
  ref4_exposures:
    title: {en: exposures of Ref. 4, es: elementos de la Ref. 4}
    value: >-
      [thing for thing in site.property_lines + site.ignition_sources + site.engines + site.roads + site.railways
        + site.waterways + site.basements + site.drains + site.air_intakes + site.roof_openings]
      + [line for line in site.power_lines if line.voltage > 1 kV]
      + [equipment for equipment in site.electrical if not equipment.explosion_proof]
  # Fig. 2.15 draws a wall 1.5 m high that halves S, but no article says when it may be used.
  behind_a_wall:
    title: {en: an accepted wall stands between them, es: hay entre ambos un muro aceptado}
    of: {origin: place, target: place}
    phrase:
      en: "an accepted wall stands between {origin} and {target}"
      es: "hay un muro aceptado entre {origin} y {target}"
    value: any(shields(wall, origin, target) and wall.height >= 1.5 m for wall in site.walls) and judgement()

computed:
  - name: category
    title: {en: class of the station, es: clase de la estación}
    editions: [2010]
    each: {tank: tanks}
    value: buried[station_volume].category if as_buried(tank) else aboveground[station_volume].category

rules:
  - id: inside-plot
    topic: distance
    title: {en: The tank lies inside its plot, es: El tanque está dentro de su predio}
    cite: &ref4 {source: acuerdo, clause: "Art. 86, Tabla 5, Ref. 4", evidence: primary}
    cite_in: {1999: {source: thesis, clause: Tabla 9, evidence: unconfirmed}}
    each: {tank: tanks, plot: site.plots}
    require: inside(tank, plot)
    fix: {en: "Move {subject} inside {against}, or correct the coordinates.", es: "Sitúe {subject} dentro de {against}, o corrija las coordenadas."}

  - id: station-class
    topic: distance
    title: {en: Distances for a volume that Tabla 5 does not cover, es: Distancias para un volumen que la Tabla 5 no recoge}
    cite: {source: acuerdo, clause: "Art. 86, Tabla 5", evidence: primary}
    editions: [2010]
    each: {tank: tanks}
    when: not 0.11 m3 < station_volume <= (2000 m3 if in_the_open(tank) else 700 m3)
    require: judgement()

  - id: small-tank-in-building
    topic: distance
    title: {en: A small tank that touches a building or lies within it, es: Tanque pequeño adosado a un edificio o dentro de él}
    cite: {source: acuerdo, clause: "Art. 86, Tabla 5", evidence: primary}
    editions: [2010]
    each: {tank: tanks, building: site.buildings}
    # These classes have no distance to walls, which is no leave to stand indoors.
    when: not above_smallest_class
    require: distance(tank, building) > 0 m or judgement()

  - id: exposure-from-valve
    topic: distance
    title:
      en: Relief valve to boundaries, public ways, ignition sources and low points
      es: Válvula de alivio a linderos, vías públicas, focos de ignición y puntos bajos
    cite: *ref4
    editions: [2010]
    each: {tank: tanks, exposure: ref4_exposures}
    measure: distance(tank.relief, exposure)
    at_least: ref4(tank)
    relaxed:
      - &behind-a-wall
        title: {en: "behind a wall, if the inspector accepts it", es: "tras un muro, si el inspector lo acepta"}
        when: behind_a_wall(tank.relief, exposure)
        to: ref4(tank) / 2
        last_resort: true
    fix: &move {en: "Put {shortfall} more between {subject} and {against}.", es: "Separe {subject} de {against} {shortfall} más."}

  - id: exposure-from-shell
    topic: distance
    title:
      en: Shell to boundaries, public ways, ignition sources and low points
      es: Pared del tanque a linderos, vías públicas, focos de ignición y puntos bajos
    cite: *ref4
    editions: [2010]
    each: {tank: tanks, exposure: ref4_exposures}
    when: above_smallest_class and not as_buried(tank)
    measure: distance(tank, exposure)
    at_least: ref4_shell
    relaxed:
      - &shell-behind-a-wall {<<: *behind-a-wall, when: "behind_a_wall(tank, exposure)", to: ref4_shell / 2}
    fix: *move

  - id: opening-from-valve
    topic: distance
    title: {en: Relief valve to the openings of buildings, es: Válvula de alivio a las aberturas de edificios}
    cite: *ref4
    editions: [2010]
    each: {tank: tanks, exposure: site.openings}
    measure: distance(tank.relief, exposure)
    at_least: ref4(tank)
    relaxed: [*behind-a-wall]
    fix: *move

  - id: opening-from-shell
    topic: distance
    title: {en: Shell to the openings of buildings, es: Pared del tanque a las aberturas de edificios}
    cite: *ref4
    editions: [2010]
    each: {tank: tanks, exposure: site.openings}
    when: above_smallest_class and not as_buried(tank)
    measure: distance(tank, exposure)
    at_least: ref4_shell
    relaxed: [*shell-behind-a-wall]
    fix: *move

  - id: public-opening
    topic: distance
    title: {en: Relief valve to the openings of public buildings, es: Válvula de alivio a las aberturas de edificios de uso público}
    cite: &ref5 {source: acuerdo, clause: "Art. 86, Tabla 5, Ref. 5", evidence: primary}
    editions: [2010]
    each: {tank: tanks, exposure: site.openings}
    when: exposure.building.public
    measure: distance(tank.relief, exposure)
    at_least: ref5(tank)
    relaxed:
      - &public-behind-a-wall {<<: *behind-a-wall, to: ref5(tank) / 2}
    fix: *move

  - id: public-place
    topic: distance
    title:
      en: Relief valve to service stations and places where the public gathers
      es: Válvula de alivio a estaciones de servicio y lugares de concurrencia pública
    cite: *ref5
    editions: [2010]
    each: {tank: tanks, exposure: site.service_stations + site.dispensers + site.assembly_areas}
    measure: distance(tank.relief, exposure)
    at_least: ref5(tank)
    relaxed: [*public-behind-a-wall]
    fix: *move

  - id: clear-space
    topic: distance
    title: {en: Clear space round the tank, es: Espacio libre alrededor del tanque}
    cite: &ref1 {source: acuerdo, clause: "Art. 86, Tabla 5, Ref. 1", evidence: primary}
    editions: [2010]
    each:
      tank: tanks
      obstacle: >-
        site.combustibles + site.flammable_tanks + site.lpg_tanks + site.vaporizers + site.pumps + site.overhangs
        + site.property_lines + site.buildings + site.walls + site.fences
    # Above ground, Ref. 2 to 4 already keep the last four kinds as far from the shell.
    when: >-
      above_smallest_class
      and not (in_the_open(tank) and obstacle.kind in ("plot", "property-line", "building", "wall", "fence"))
    measure: distance(tank, obstacle)
    at_least: ref1(tank)
    fix: *move

  - id: fence-distance
    topic: distance
    title: {en: Tank to the station's fence, es: Tanque al cerramiento de la estación}
    cite: {source: acuerdo, clause: "Art. 86, Tabla 5, Ref. 2", evidence: primary}
    editions: [2010]
    each: {tank: tanks, fence: site.fences}
    when: above_smallest_class
    measure: from_shell_or_hood(tank, fence)
    at_least: buried[station_volume].ref2 if as_buried(tank) else aboveground[station_volume].ref2
    fix: *move

  - id: wall-distance
    topic: distance
    title: {en: "Tank to walls, those of buildings included", es: Tanque a muros y paredes de edificios}
    cite: {source: acuerdo, clause: "Art. 86, Tabla 5, Ref. 3", evidence: primary}
    editions: [2010]
    each: {tank: tanks, wall: site.walls + site.buildings}
    when: above_smallest_class
    measure: from_shell_or_hood(tank, wall)
    at_least: buried[station_volume].ref3 if as_buried(tank) else aboveground[station_volume].ref3
    fix: *move

  - id: tanker-distance
    topic: distance
    title: {en: Fill connection to the delivery tanker, es: Boca de carga al camión cisterna}
    cite: {source: acuerdo, clause: "Art. 86, Tabla 5, Ref. 6", evidence: primary}
    editions: [2010]
    each: {tank: tanks, tanker: site.tankers}
    measure: distance(tank.filling_point, tanker)
    at_least: buried[station_volume].ref6 if as_buried(tank) else aboveground[station_volume].ref6
    fix: {en: "Park {against} {shortfall} farther from the fill connection.", es: "Estacione {against} {shortfall} más lejos de la boca de carga."}

  - id: buried-tank-spacing
    topic: distance
    title: {en: Between buried tanks, es: Entre tanques enterrados}
    cite: {source: acuerdo, clause: Fig. 4, evidence: primary}
    editions: [2010]
    each: {tank: tanks, other: tanks}
    when: as_buried(tank) and as_buried(other)
    measure: distance(tank, other)
    at_least: 1 m
    fix: *move

  - id: tank-in-clear-space
    topic: distance
    title: {en: Another tank in the clear space round a tank, es: Otro tanque en el espacio libre de un tanque}
    cite: *ref1
    editions: [2010]
    each: {tank: tanks, other: tanks}
    # No spacing was found for these tanks, so a gap under Ref. 1 is for the inspector to weigh.
    when: above_smallest_class and not (as_buried(tank) and as_buried(other)) and judgement()
    measure: distance(tank, other)
    at_least: ref1(tank)
    fix: *move

not_covered:
  - what: {en: spacing of tanks above ground, es: separación entre tanques sobre superficie}
    why:
      en: Art. 90 points to a table that does not hold it. Only the clear space of Ref. 1 is checked.
      es: El Art. 90 remite a una tabla que no la contiene. Solo se comprueba el espacio libre de la Ref. 1.
    editions: [2010]
  - what: {en: distances from cylinders and regulator vents, es: distancias desde cilindros y venteos de reguladores}
    why: {en: None was found., es: No se encontró ninguna.}
  - what: {en: "distances from a remote fill, other than to the tanker", es: "distancias desde una boca de carga remota, salvo al camión cisterna"}
    why: {en: Acuerdo 01257 has none., es: El Acuerdo 01257 no las fija.}
    editions: [2010]
  - what: {en: height of the safety zones, es: altura de las zonas de seguridad}
    why:
      en: Fig. 1 draws them sloping. Distances are taken in plan, which is stricter for whatever is high up.
      es: La Fig. 1 las dibuja inclinadas. Las distancias se toman en planta, lo que es más estricto para lo que está en alto.
    editions: [2010]
