# The point of transfer: a remote fill or a dispenser, never a tank that is filled at its own valve.
tables:
  transfer:
    title: {en: "Table 6.7.2.1, point of transfer to exposures", es: "Tabla 6.7.2.1, del punto de trasvase a su entorno"}
    # Parts A and F1, which ask less, are concessions of the rules below. Low-emission transfer halves some parts.
    columns: [exposure, distance, halved, evidence]
    rows:
      - [building,        25 ft (7.6 m), true,  secondary]    # B
      - [basement,        25 ft (7.6 m), true,  unconfirmed]  # C, and openings
      - [drain,           25 ft (7.6 m), true,  unconfirmed]  # C, if it is a pit
      - [plot,            25 ft (7.6 m), true,  secondary]    # D
      - [property-line,   25 ft (7.6 m), true,  secondary]    # D
      - [assembly-area,   50 ft (15 m),  true,  secondary]    # E
      - [road,            25 ft (7.6 m), true,  unconfirmed]  # F2
      - [driveway,        5 ft (1.5 m),  false, secondary]    # G
      - [railway,         25 ft (7.6 m), false, secondary]    # H
      - [lpg-tank,        10 ft (3.1 m), false, unconfirmed]  # I
      - [service-station, 10 ft (3.1 m), true,  unconfirmed]  # J
      - [flammable-tank,  20 ft (6.1 m), false, unconfirmed]  # K
    labels:
      exposure: {en: exposure, es: elemento}
      distance: {en: distance, es: distancia}
      halved: {en: halved by low emission, es: mitad con bajas emisiones}
      building: {en: building, es: edificio}
      basement: {en: basement, es: sótano}
      drain: {en: drain, es: desagüe}
      plot: {en: plot, es: parcela}
      property-line: {en: property line, es: límite de propiedad}
      assembly-area: {en: assembly area, es: zona de pública concurrencia}
      road: {en: road, es: vía pública}
      driveway: {en: driveway, es: camino de acceso}
      railway: {en: railway, es: vía férrea}
      lpg-tank: {en: LPG tank, es: depósito de GLP}
      service-station: {en: service station, es: estación de servicio}
      flammable-tank: {en: flammable tank, es: depósito de inflamables}

define:
  transfer_exposures:
    title: {en: "pits, driveways, railways and other fuels", es: "fosos, accesos, vías férreas y otros combustibles"}
    value: >-
      site.basements + site.drains + site.driveways + site.railways + site.lpg_tanks + site.service_stations
      + site.flammable_tanks
  is_transfer_exposure:
    title: {en: it counts for a point of transfer, es: cuenta para un punto de trasvase}
    of: {exposure: feature}
    value: >-
      (exposure.buildable or exposure.kind not in ("plot", "property-line"))
      and (exposure.kind != "drain" or judgement())
  has_rated_walls:
    title: {en: the building's walls are fire-rated, es: los muros del edificio son resistentes al fuego}
    of: {building: feature}
    value: stated(building.fire_rating) and building.fire_rating >= 60 min
  to_rated_walls:
    title: {en: distance to fire-rated walls, es: distancia a muros resistentes al fuego}
    value: 10 ft (3.1 m)

rules:
  - id: remote-fill-to-building
    topic: distance
    title: {en: Remote fill to a building, es: De la boca de carga a distancia a un edificio}
    cite: &table {source: nfpa-58, clause: {en: Table 6.7.2.1, es: tabla 6.7.2.1}, evidence: secondary, seen_in: minnesota}
    each: {fill: remote_fills, building: site.buildings}
    measure: distance(fill, building)
    at_least: transfer["building"].distance
    relaxed:
      - title: &low-emission {en: low-emission transfer, es: trasvase de bajas emisiones}
        when: fill.tank.low_emission and transfer["building"].halved
        to: unconfirmed(transfer["building"].distance / 2)
      - &rated
        title: {en: walls rated for an hour or more, es: muros con una hora o más de resistencia al fuego}
        when: has_rated_walls(building)
        to: to_rated_walls
    fix: &or-rating
      en: "Leave {required}: {shortfall} more. If the walls resist fire for an hour, state the building's fire_rating."
      es: "Deje {required}: {shortfall} más. Si los muros resisten el fuego una hora, indique fire_rating en el edificio."

  - id: remote-fill-to-opening
    topic: distance
    title: {en: Remote fill to an opening at or below its level, es: De la boca de carga a distancia a una abertura a su nivel o más baja}
    cite: &recalled {source: nfpa-58, clause: {en: Table 6.7.2.1, es: tabla 6.7.2.1}, evidence: unconfirmed}
    each: {fill: remote_fills, opening: site.openings}
    when: is_below(opening, fill.height) or opening.height == fill.height
    measure: distance(fill, opening)
    at_least: transfer["basement"].distance
    relaxed:
      - {title: *low-emission, when: fill.tank.low_emission, to: 'transfer["basement"].distance / 2'}

  - id: remote-fill-to-assembly
    topic: distance
    title: {en: Remote fill to an outdoor place of assembly, es: De la boca de carga a distancia a una zona de pública concurrencia}
    cite: {<<: *table, seen_in: trade}
    each: {fill: remote_fills, area: site.assembly_areas}
    measure: distance(fill, area)
    at_least: transfer["assembly-area"].distance
    relaxed:
      - title: *low-emission
        when: fill.tank.low_emission and transfer["assembly-area"].halved
        to: unconfirmed(transfer["assembly-area"].distance / 2)

  - id: remote-fill-distance
    topic: distance
    title:
      en: Remote fill to lot lines, ways, pits and other fuels
      es: De la boca de carga a distancia a linderos, vías, fosos y otros combustibles
    cite: *table
    each: {fill: remote_fills, exposure: site.property_lines + site.roads + transfer_exposures}
    when: is_transfer_exposure(exposure)
    measure: distance(fill, exposure)
    at_least: transfer[exposure.kind].distance
    relaxed:
      - title: *low-emission
        when: fill.tank.low_emission and transfer[exposure.kind].halved
        to: unconfirmed(transfer[exposure.kind].distance / 2)

  - id: remote-fill-to-other-tank
    topic: distance
    title: {en: Remote fill to a tank that it does not fill, es: De la boca de carga a distancia a un depósito que no llena}
    cite: *recalled
    each: {fill: remote_fills, other: tanks}
    when: other != fill.tank and distance(fill, other.filling_point) > 0 ft
    measure: distance(fill, other)
    at_least: transfer["lpg-tank"].distance

  - id: remote-fill-to-cylinders
    topic: distance
    title: {en: Remote fill to cylinders, es: De la boca de carga a distancia a las botellas}
    cite: *recalled
    each: {fill: remote_fills, group: cylinders}
    measure: distance(fill, group)
    at_least: transfer["lpg-tank"].distance

  - id: dispenser-to-building
    topic: distance
    title: {en: Dispenser to a building, es: Surtidor a un edificio}
    cite: *table
    each: {dispenser: site.dispensers, building: site.buildings}
    measure: distance(dispenser, building)
    at_least: transfer["building"].distance
    relaxed: [*rated]
    fix: *or-rating

  - id: dispenser-to-opening
    topic: distance
    title: {en: Dispenser to an opening at or below its level, es: Surtidor a una abertura a su nivel o más baja}
    cite: *recalled
    each: {dispenser: site.dispensers, opening: site.openings}
    when: is_below(opening, dispenser.height) or opening.height == dispenser.height
    measure: distance(dispenser, opening)
    at_least: transfer["basement"].distance

  - id: dispenser-to-road
    topic: distance
    title: {en: Dispenser to a public way, es: Surtidor a la vía pública}
    cite: *table
    each: {dispenser: site.dispensers, road: site.roads}
    measure: distance(dispenser, road)
    at_least: 10 ft (3.1 m)

  - id: dispenser-distance
    topic: distance
    title:
      en: Dispenser to lot lines, places of assembly, ways, pits and other fuels
      es: Surtidor a linderos, zonas de pública concurrencia, vías, fosos y otros combustibles
    cite: *table
    each: {dispenser: site.dispensers, exposure: site.property_lines + site.assembly_areas + transfer_exposures}
    when: is_transfer_exposure(exposure) and not (dispenser.vehicle_fuel and exposure.kind == "driveway")
    measure: distance(dispenser, exposure)
    at_least: transfer[exposure.kind].distance

  - id: dispenser-hose
    topic: piping
    title: {en: Length of a dispenser's hose, es: Longitud de la manguera del surtidor}
    cite: {source: nfpa-58, clause: "6.27", evidence: secondary, seen_in: minnesota}
    each: {dispenser: site.dispensers}
    measure: dispenser.hose_length
    at_most: 18 ft

  - id: dispenser-barrier
    topic: siting
    title: {en: The dispenser is protected from vehicles, es: El surtidor está protegido de los vehículos}
    cite: {source: nfpa-58, clause: "6.27", evidence: secondary, seen_in: north-carolina}
    each: {dispenser: site.dispensers}
    require: dispenser.vehicle_barrier or (not is_near_traffic(dispenser) and judgement())
    fix: {en: "Set guard posts round {subject}.", es: "Coloque postes de protección alrededor de {subject}."}

not_covered:
  - what: {en: a dispenser to the site's own tanks, es: del surtidor a los depósitos propios}
    why:
      en: Its supply tank is thought to be exempt, and a file does not say which that is.
      es: Se cree que el depósito que lo alimenta está exento, y el archivo no dice cuál es.
