tables:
  # `water` is whether a water point may stand in for the extinguishers.
  fire_means:
    title: {en: Means of extinction (Tabla 3), es: Medios de extinción (Tabla 3)}
    columns: [category, needed, water, count, rating, evidence]
    rows:
      - [A-1,     "false",  "false",  "-",  "-",         secondary]
      - [A-5,     "true",   "true",   2,    21A-113B-C,  unconfirmed]
      - [A-13,    "true",   "false",  2,    34A-183B-C,  secondary]
      - [A-35,    "true",   "false",  2,    34A-183B-C,  secondary]
      - [A-60,    "true",   "false",  2,    34A-183B-C,  secondary]
      - [A-120,   "true",   "false",  "-",  "-",         secondary]
      - [A-500,   "true",   "false",  2,    34A-183B-C,  unconfirmed]
      - [A-2000,  "true",   "false",  "-",  "-",         secondary]
      - [E-1,     "false",  "false",  "-",  "-",         secondary]
      - [E-5,     "false",  "false",  "-",  "-",         secondary]
      - [E-13,    "true",   "true",   2,    34A-183B-C,  secondary]
      - [E-60,    "true",   "false",  "-",  "-",         secondary]
      - [E-120,   "true",   "false",  "-",  "-",         secondary]
      - [E-500,   "true",   "false",  "-",  "-",         secondary]
    labels:
      category: {en: category, es: categoría}
      needed: {en: needed, es: se exigen}
      water: {en: water may stand in, es: vale una toma de agua}
      count: {en: count, es: número}
      rating: {en: rating, es: eficacia}

questions:
  vaporizer_house: {en: the vaporizer is in a house of its own, es: el vaporizador está en una caseta}

define:
  needs_fire_means:
    title: {en: means of extinction are needed, es: se precisan medios de extinción}
    of: {tank: tank}
    value: fire_means[category(tank)].needed
  water_will_do:
    title: {en: a water point is enough, es: basta una toma de agua}
    of: {tank: tank}
    value: fire_means[category(tank)].water and any(distance(tank, point) < 15 m for point in site.water_points)
  powder:
    title: {en: dry powder in the extinguishers, es: polvo químico seco de los extintores}
    value: sum(each.mass for each in extinguishers if each.agent == "dry-powder")
  powder_by_volume:
    title: {en: powder by volume, es: polvo según el volumen}
    value: station_volume * 1 kg/m3
  powder_for_large:
    title: {en: powder for a large station, es: polvo de una estación grande}
    value: 100 kg + (station_volume - 120 m3) * 1 kg / 10 m3
  # The formula for large stations was seen for A-500 alone.
  station_powder:
    title: {en: powder for the station, es: polvo para la estación}
    of: {tank: tank}
    value: >-
      powder_for_large if category(tank) == "A-500"
      else between(powder_for_large, powder_by_volume) if category(tank) in ("A-2000", "E-500")
      else powder_by_volume
  uses_extinguishers:
    title: {en: the station relies on extinguishers, es: la estación se protege con extintores}
    of: {tank: tank}
    value: needs_fire_means(tank) and not water_will_do(tank)
  transfer_powder:
    title: {en: powder for the transfer area, es: polvo para el área de trasvase}
    value: max(50 kg, 2.5 kg * sum(pump.flow for pump in site.pumps) / 1 m3/h)

rules:
  - id: extinguisher-count
    topic: extinguishers
    title: {en: Extinguishers of the required rating, es: Extintores de la eficacia exigida}
    cite: {source: une-60250, clause: Tabla 3, evidence: secondary, seen_in: notes}
    each: {tank: tanks}
    when: needs_fire_means(tank)
    measure: count(each for each in extinguishers if meets(each.rating, fire_means[category(tank)].rating))
    at_least: fire_means[category(tank)].count
    relaxed:
      - title: &water {en: a water point is near the tank, es: hay una toma de agua cerca del depósito}
        when: water_will_do(tank)
        to: "0"
        last_resort: true
    fix: {en: "Provide {shortfall} more of the required rating.", es: "Añada {shortfall} más de la eficacia exigida."}

  - id: extinguisher-powder
    topic: extinguishers
    title: {en: Dry powder for the volume stored, es: Polvo químico seco para el volumen almacenado}
    cite: &recalled {source: une-60250, evidence: unconfirmed}
    each: {tank: tanks}
    when: needs_fire_means(tank)
    measure: powder
    at_least: station_powder(tank)
    relaxed:
      - {title: *water, when: water_will_do(tank), to: 0 kg, last_resort: true}
    fix: &more-powder {en: "Provide {shortfall} more of dry powder.", es: "Añada {shortfall} de polvo químico seco."}

  # A file does not say which extinguishers serve which area, so whether the two amounts add up is left open.
  - id: transfer-powder
    topic: extinguishers
    title: {en: Dry powder for the pumps and compressors, es: Polvo químico seco para el área de bombas y compresores}
    cite: *recalled
    each: {pump: site.pumps}
    when: has_tanks
    measure: powder
    at_least: >-
      between(transfer_powder,
              transfer_powder + max(station_powder(tank) if uses_extinguishers(tank) else 0 kg for tank in tanks))
    fix: *more-powder

  - id: transfer-extinguishers
    topic: extinguishers
    title: {en: Extinguishers for the pumps and compressors, es: Extintores para el área de bombas y compresores}
    cite: *recalled
    each: {pump: site.pumps}
    when: has_tanks
    measure: count(extinguishers)
    at_least: "2"

  - id: vaporizer-extinguisher
    topic: extinguishers
    title: {en: One more extinguisher for the vaporizer house, es: Un extintor más para la caseta del vaporizador}
    cite: *recalled
    each: {vaporizer: site.vaporizers}
    when: has_tanks and answers.vaporizer_house
    measure: count(extinguishers)
    at_least: 1 + max(fire_means[category(tank)].count if uses_extinguishers(tank) else 0 for tank in tanks)

not_covered:
  - what: {en: extinguishers at some large stations, es: extintores de algunas estaciones grandes}
    why:
      en: Their number and rating were not found for A-120, A-2000, E-60, E-120 or E-500. The finding is undetermined.
      es: No se encontraron su número ni su eficacia para A-120, A-2000, E-60, E-120 ni E-500. El resultado queda sin determinar.
  - what: {en: hose networks and protective equipment, es: redes de mangueras y equipos de protección}
    why: {en: No dependable figure or threshold was found., es: No se encontraron cifras ni umbrales fiables.}
