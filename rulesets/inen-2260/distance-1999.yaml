# Edition 1999: the two tables of the thesis, cited by their printed numbers, though their captions are swapped.
tables:
  from_tank:
    title: {en: "Distances from tanks of 0.5 to 2.5 m3", es: "Distancias desde tanques de 0,5 a 2,5 m3"}
    columns: [exposure, aboveground, buried]
    rows:
      - [premises,    3 m,   1.5 m]
      - [basement,    3 m,   1.5 m]
      - [motor,       5 m,   1.5 m]
      - [switch,      3 m,   1.5 m]
      - [flammables,  3 m,   1.5 m]
      - [road,        3 m,   1.5 m]
      - [conduit,     0.5 m, "-"]
      - [sewer,       3 m,   "-"]
      - [fire-hazard, 5 m,   1.5 m]
    labels:
      exposure: {en: exposure, es: elemento}
      aboveground: {en: aboveground, es: de superficie}
      buried: {en: buried, es: enterrado}
      premises: {en: premises, es: edificio o lindero}
      basement: {en: basement, es: sótano}
      motor: {en: motor, es: motor}
      switch: {en: switch, es: interruptor}
      flammables: {en: flammables, es: inflamables}
      road: {en: road, es: vía pública}
      conduit: {en: conduit, es: canalización}
      sewer: {en: sewer, es: alcantarilla}
      fire-hazard: {en: fire hazard, es: otro riesgo de incendio}
  # Where NFPA 58, which the thesis credits, asks for more, a cell runs from the thesis's figure to that one.
  from_fill:
    title: {en: Distances from the point of transfer, es: Distancias desde el punto de transferencia}
    columns: [exposure, distance]
    rows:
      - [building,         3 m to 3.1 m]
      - [unrated-building, 8 m]
      - [opening,          8 m]
      - [property-line,    1 m to 7.6 m]
      - [assembly-area,    8 m to 15 m]
      - [road,             3 m to 7.6 m]
      - [driveway,         1.5 m]
    labels:
      exposure: {en: exposure, es: elemento}
      distance: {en: distance, es: distancia}
      building: {en: building, es: edificio}
      unrated-building: {en: building with no fire rating, es: edificio sin resistencia al fuego}
      opening: {en: opening, es: abertura}
      property-line: {en: property line, es: límite de propiedad}
      assembly-area: {en: assembly area, es: zona de pública concurrencia}
      road: {en: road, es: vía pública}
      driveway: {en: driveway, es: camino de acceso}

define:
  from_tank_to:
    title: {en: distance in the table, es: distancia de la tabla}
    of: {tank: tank, row: word}
    phrase: {en: "distance in the table from {tank} to {row}", es: "distancia de la tabla de {tank} a {row}"}
    value: from_tank[row].buried if as_buried(tank) else from_tank[row].aboveground
  # A larger tank needs no less than the printed band. Of a smaller one nothing is known.
  reaches_printed_band:
    title: {en: the tank is no smaller than those of the table, es: el tanque no es menor que los de la tabla}
    of: {tank: tank}
    value: tank.volume >= 0.5 m3
  in_printed_band:
    title: {en: the table gives figures for this volume, es: la tabla da cifras para este volumen}
    of: {volume: volume}
    phrase: {en: "the table gives figures for {volume}", es: "la tabla da cifras para {volume}"}
    value: 0.5 m3 <= volume <= 2.5 m3
  lone_tank:
    title:
      en: the footnote for a single tank, far from any other, applies
      es: rige la nota del tanque único, alejado de cualquier otro
    of: {tank: tank}
    # The first list holds the tank itself.
    value: >-
      reaches_printed_band(tank) and tank.volume <= 4.5 m3
      and count(own for own in tanks if own.volume > 0.5 m3 and distance(tank, own) < 7.6 m) <= 1
      and all(distance(tank, other) >= 7.6 m for other in site.lpg_tanks if other.volume > 0.5 m3)
  premises:
    title: {en: buildings and property lines, es: edificios y líneas de propiedad}
    value: site.buildings + site.property_lines
  stores:
    title: {en: stores of flammables, es: depósitos de inflamables}
    value: site.flammable_tanks + site.combustibles
  fire_hazards:
    title: {en: other fire hazards, es: otras instalaciones con peligro de incendio}
    value: site.ignition_sources + site.service_stations + site.dispensers
  exposures_1999:
    title: {en: exposures in the table, es: elementos de la tabla}
    value: >-
      premises + site.basements + site.engines + site.electrical + stores + site.roads + site.conduits + site.drains
      + fire_hazards

rules:
  - id: premises-distance
    topic: distance
    title: {en: Tank to buildings and the property line, es: Tanque a edificios y a la línea de propiedad}
    cite: &tank-table {source: thesis, clause: Tabla 9, evidence: unconfirmed}
    editions: [1999]
    each: {tank: tanks, exposure: premises}
    when: reaches_printed_band(tank)
    measure: distance(tank, exposure)
    at_least: from_tank_to(tank, "premises")
    fix: &move {en: "Put {shortfall} more between {subject} and {against}.", es: "Separe {subject} de {against} {shortfall} más."}

  - id: basement-distance
    topic: distance
    title: {en: Tank to basements, es: Tanque a sótanos}
    cite: *tank-table
    editions: [1999]
    each: {tank: tanks, exposure: site.basements}
    when: reaches_printed_band(tank)
    measure: distance(tank, exposure)
    at_least: from_tank_to(tank, "basement")
    fix: *move

  - id: motor-distance
    topic: distance
    title: {en: "Tank to motors, engines, switches and sockets", es: "Tanque a motores, interruptores y tomacorrientes"}
    cite: *tank-table
    editions: [1999]
    each: {tank: tanks, exposure: site.engines + site.electrical}
    when: reaches_printed_band(tank)
    measure: distance(tank, exposure)
    at_least: from_tank_to(tank, "motor") if exposure.kind == "engine" else from_tank_to(tank, "switch")
    fix: *move

  - id: flammables-distance
    topic: distance
    title: {en: Tank to stores of flammables, es: Tanque a depósitos de materiales inflamables}
    cite: *tank-table
    editions: [1999]
    each: {tank: tanks, exposure: stores}
    when: reaches_printed_band(tank)
    measure: distance(tank, exposure)
    at_least: from_tank_to(tank, "flammables")
    fix: *move

  - id: road-distance
    topic: distance
    title: {en: Tank to public roads, es: Tanque a vías públicas}
    cite: *tank-table
    editions: [1999]
    each: {tank: tanks, exposure: site.roads}
    when: reaches_printed_band(tank)
    measure: distance(tank, exposure)
    at_least: from_tank_to(tank, "road")
    fix: *move

  - id: sewer-distance
    topic: distance
    title: {en: Tank to the building's sewers and conduits, es: Tanque a alcantarillas y canalizaciones del edificio}
    cite: *tank-table
    editions: [1999]
    each: {tank: tanks, exposure: site.drains + site.conduits}
    when: reaches_printed_band(tank) and not as_buried(tank)
    measure: distance(tank, exposure)
    at_least: from_tank["sewer"].aboveground if exposure.kind == "drain" else from_tank["conduit"].aboveground
    fix: *move

  - id: fire-hazard-distance
    topic: distance
    title: {en: Tank to other fire hazards, es: Tanque a otras instalaciones con peligro de incendio}
    cite: *tank-table
    editions: [1999]
    each: {tank: tanks, exposure: fire_hazards}
    when: reaches_printed_band(tank)
    measure: distance(tank, exposure)
    at_least: from_tank_to(tank, "fire-hazard")
    fix: *move

  - id: unprinted-distance
    topic: distance
    title:
      en: The distance is enough for a volume whose figures the thesis does not print
      es: La distancia basta para un volumen cuyas cifras no da la tesis
    cite: {source: thesis, clause: {en: Tabla 9 and the footnote to Tabla 8, es: Tabla 9 y nota de la Tabla 8}, evidence: unconfirmed}
    editions: [1999]
    each: {tank: tanks, exposure: exposures_1999}
    when: not in_printed_band(tank.volume)
    require: >-
      (exposure.kind in ("building", "plot", "property-line") and lone_tank(tank) and distance(tank, exposure) >= 3 m)
      or judgement()

  - id: unprinted-volume
    topic: distance
    title:
      en: The tank is well placed for a stored volume whose figures the thesis does not print
      es: El tanque está bien ubicado para un volumen almacenado cuyas cifras no da la tesis
    cite: *tank-table
    editions: [1999]
    each: {tank: tanks}
    # The table is headed by storage capacity, which may mean that of all the tanks together.
    when: not (in_printed_band(tank.volume) and in_printed_band(station_volume)) and not lone_tank(tank)
    require: judgement()

  - id: fill-to-building
    topic: distance
    title: {en: Remote fill to buildings, es: Boca de carga remota a edificios}
    cite: &fill-table {source: thesis, clause: Tabla 8, evidence: unconfirmed}
    editions: [1999]
    # Taken tank by tank, which leaves out the building under a rooftop tank: its fill line must run on that facade.
    each: {tank: tanks, building: site.buildings}
    when: tank.has_remote_fill
    measure: distance(tank.filling_point, building)
    # The thesis does not say how much fire resistance counts. NFPA 58 asks for an hour.
    at_least: >-
      from_fill["building"].distance if building.fire_rating >= 60 min or (building.fire_rating > 0 min and judgement())
      else from_fill["unrated-building"].distance
    fix: &move-fill
      en: "Put {shortfall} more between the remote fill of {subject} and {against}."
      es: "Separe la boca de carga de {subject} de {against} {shortfall} más."

  - id: fill-to-opening
    topic: distance
    title: {en: Remote fill to the openings of buildings, es: Boca de carga remota a las aberturas de edificios}
    cite: *fill-table
    editions: [1999]
    # The thesis counts those above the fill, and NFPA 58 those below it. All are counted here.
    each: {fill: remote_fills, opening: site.openings}
    measure: distance(fill, opening)
    at_least: from_fill["opening"].distance
    fix: *move-fill

  - id: fill-to-pit
    topic: distance
    title: {en: Remote fill to pits and basements, es: Boca de carga remota a fosas y sótanos}
    cite: *fill-table
    editions: [1999]
    each: {fill: remote_fills, pit: site.basements}
    measure: distance(fill, pit)
    at_least: from_fill["opening"].distance
    fix: *move-fill

  - id: fill-to-boundary
    topic: distance
    title: {en: Remote fill to a property line that can be built on, es: Boca de carga remota a un lindero edificable}
    cite: *fill-table
    editions: [1999]
    each: {fill: remote_fills, line: site.property_lines}
    when: line.buildable
    measure: distance(fill, line)
    at_least: from_fill["property-line"].distance
    fix: *move-fill

  - id: fill-to-public
    topic: distance
    title:
      en: Remote fill to roads, driveways and places where the public gathers
      es: Boca de carga remota a vías, caminos de entrada y lugares de concurrencia pública
    cite: *fill-table
    editions: [1999]
    each: {fill: remote_fills, place: site.assembly_areas + site.roads + site.driveways}
    measure: distance(fill, place)
    at_least: >-
      from_fill["assembly-area"].distance if place.kind == "assembly-area"
      else from_fill["road"].distance if place.kind == "road" else from_fill["driveway"].distance
    fix: *move-fill

not_covered:
  - what: {en: "walls that reduce a distance, and spacing of tanks", es: muros que reducen distancias y separación entre tanques}
    why: {en: The thesis gives no conditions or figures., es: La tesis no da condiciones ni cifras.}
    editions: [1999]
