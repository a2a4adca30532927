# Where tanks stand, how they are secured, and tanks on roofs or in the ground.
tables:
  groups:
    title: {en: "Table 6.5.1.2, groups of large aboveground tanks", es: "Tabla 6.5.1.2, grupos de grandes depósitos aéreos"}
    columns: [fire_protection, most_tanks, between_groups]
    rows:
      - [hose,       6, 50 ft (15 m)]
      - [monitors,   6, 25 ft (7.6 m)]
      - [spray,      9, 25 ft (7.6 m)]
      - [insulation, 9, 25 ft (7.6 m)]
    labels:
      fire_protection: {en: fire protection, es: protección contra incendios}
      most_tanks: {en: most tanks, es: máximo de depósitos}
      between_groups: {en: between groups, es: entre grupos}
      hose: {en: hose, es: mangueras}
      monitors: {en: monitors, es: monitores}
      spray: {en: spray, es: agua pulverizada}
      insulation: {en: insulation, es: aislamiento}

define:
  # These editions ask for protection in general terms. The figure is that of 2024.
  is_near_traffic:
    title: {en: vehicles pass near, es: pasan vehículos cerca}
    of: {spot: place}
    value: any(distance(spot, way) < unconfirmed(10 ft (3 m)) for way in site.roads + site.driveways)
  is_large:
    title: {en: the tank is large and above ground, es: el depósito es grande y aéreo}
    of: {tank: tank}
    value: tank.volume >= 12000 gal and not is_buried(tank)
  large_places:
    title: {en: the large aboveground tanks, es: los grandes depósitos aéreos}
    value: "[tank.place for tank in tanks if is_large(tank)]"
  roof_places:
    title: {en: the rooftop tanks, es: los depósitos en azotea}
    value: '[tank.place for tank in tanks if tank.placement == "rooftop"]'
  fences_round:
    title: {en: the fences round the tank, es: los cerramientos que rodean el depósito}
    of: {tank: tank}
    value: "[fence for fence in site.fences if inside(tank, fence)]"
  roof_to_opening:
    title: {en: clearance from a rooftop tank to openings, es: distancia libre del depósito en azotea a las aberturas}
    value: 10 ft (3 m)

rules:
  - id: tank-outdoors
    topic: siting
    title: {en: The tank stands outdoors, es: El depósito está en el exterior}
    cite: &outdoors {source: nfpa-58, clause: "6.2.1", evidence: secondary, seen_in: osha}
    each: {tank: tanks}
    # A small one may sit under a building where half the perimeter is open.
    require: >-
      tank.setting not in ("indoor", "under-building")
      or (tank.setting == "under-building" and is_small(tank.volume) and unconfirmed(judgement()))
    fix: {en: "Move {subject} to the open air.", es: "Traslade {subject} al aire libre."}

  - id: tank-outside-buildings
    topic: siting
    title: {en: The tank is not within a building's outline, es: El depósito no queda dentro de la planta de un edificio}
    cite: *outdoors
    each: {tank: tanks, building: site.buildings}
    # A small tank may touch the wall, so the separation table alone would pass one that stands inside.
    when: tank.placement == "aboveground" and not (stated(tank.setting) and tank.setting == "under-building")
    require: distance(tank.orifices, building) > 0 ft
    fix:
      en: Move {subject} out of {against}, or correct its placement or its coordinates.
      es: Saque {subject} de {against}, o corrija su emplazamiento o sus coordenadas.

  - id: tank-enclosure
    topic: siting
    title: {en: Solid walls leave one long side of the tank open, es: Los muros dejan abierto un lado largo del depósito}
    cite: {source: nfpa-58, clause: "6.5.4", evidence: secondary, seen_in: lp-gas-magazine}
    editions: [2020]
    each: {tank: tanks}
    when: not is_buried(tank)
    require: tank.setting != "walled-in" and (tank.setting != "patio" or judgement())
    fix: {en: "Open one long side of {subject} fully.", es: "Abra por completo un lado largo de {subject}."}

  - id: no-stacking
    topic: siting
    title: {en: Tanks are not stacked, es: Los depósitos no están apilados}
    cite: {source: nfpa-58, clause: "6.5.3", evidence: secondary, seen_in: osha}
    each: {tank: tanks}
    require: not tank.stacked
    fix: {en: "Set {subject} on a base of its own.", es: "Asiente {subject} sobre su propia base."}

  - id: flood-anchoring
    topic: siting
    title: {en: A tank on ground that floods is anchored, es: El depósito en terreno inundable está anclado}
    cite: {source: nfpa-58, clause: "6.8", evidence: secondary, seen_in: osha}
    each: {tank: tanks}
    when: site.flood_area and tank.placement != "rooftop"
    require: tank.anchored
    fix: {en: "Anchor {subject} so that it cannot float.", es: "Ancle {subject} para que no pueda flotar."}

  - id: vehicle-protection
    topic: siting
    title: {en: A tank near traffic is protected from vehicles, es: El depósito próximo al tráfico está protegido de los vehículos}
    cite: {source: nfpa-58, clause: "6.8", evidence: secondary, seen_in: osha}
    each: {tank: tanks}
    when: tank.placement == "aboveground" and is_near_traffic(tank)
    require: tank.vehicle_barrier or judgement()

  - id: group-size
    topic: siting
    title: {en: Number of large aboveground tanks in one group, es: Número de grandes depósitos aéreos en un grupo}
    cite: {source: nfpa-58, clause: {en: Table 6.5.1.2, es: tabla 6.5.1.2}, evidence: unconfirmed}
    each: {tank: tanks}
    when: is_large(tank)
    measure: >-
      count([spot for spot in large_places
             if same_group(tank, spot, large_places, groups[site.fire_protection].between_groups)])
    at_most: groups[site.fire_protection].most_tanks
    fix:
      en: Split the tanks into groups of {required} or fewer, as far apart as the table asks.
      es: Reparta los depósitos en grupos de {required} o menos, con la separación que pide la tabla.

  - id: plant-fence
    topic: siting
    title: {en: Height of the fence round a plant's tank, es: Altura del cerramiento del depósito de una planta}
    cite: &plant {source: nfpa-58, clause: "6.21", evidence: secondary, seen_in: osha}
    each: {tank: tanks}
    when: is_plant
    measure: max(0 ft, [fence.height for fence in fences_round(tank)])
    at_least: 6 ft (1.8 m)
    relaxed:
      - title: {en: locked valves in place of a fence, es: válvulas bajo llave en lugar del cerramiento}
        when: stated(tank.locked_valves) and tank.locked_valves
        to: unconfirmed(0 ft)
        last_resort: true
    fix:
      en: Enclose {subject} in an industrial fence {required} high, or lock its valves.
      es: Rodee {subject} con un cerramiento industrial de {required} de alto, o ponga sus válvulas bajo llave.

  - id: fence-gates
    topic: siting
    title: {en: Ways out of a plant's fence, es: Salidas del cerramiento de una planta}
    cite: *plant
    each: {tank: tanks, fence: fences_round(tank)}
    when: is_plant
    measure: fence.gates
    at_least: "2"

  - id: fence-clearance
    topic: siting
    title: {en: Room between a plant's tank and its fence, es: Espacio entre el depósito de una planta y su cerramiento}
    cite: {source: nfpa-58, clause: "6.21", evidence: unconfirmed}
    each: {tank: tanks, fence: fences_round(tank)}
    when: is_plant
    measure: distance(tank, fence)
    at_least: 3 ft

  - id: roof-approved
    topic: siting
    title: {en: The authority and the fire service approved the roof, es: La autoridad y los bomberos aprobaron la azotea}
    cite: &roof {source: nfpa-58, clause: "6.8.7", evidence: unconfirmed}
    each: {tank: tanks}
    when: &on-a-roof tank.placement == "rooftop"
    require: tank.roof.approved
    fix: {en: "Obtain both approvals, or move the tank to the ground.", es: "Obtenga ambas aprobaciones, o baje el depósito al suelo."}

  - id: roof-construction
    topic: siting
    title: {en: The building under a tank is fire-resistive, es: El edificio bajo el depósito es resistente al fuego}
    cite: &roof-seen {source: nfpa-58, clause: "6.8.7", evidence: secondary, seen_in: uae}
    each: {tank: tanks}
    when: *on-a-roof
    require: tank.roof.fire_resistive
    fix:
      en: Move the tank, unless the building is of Type I (443 or 332) or Type II (222).
      es: Traslade el depósito, salvo que el edificio sea de tipo I (443 o 332) o de tipo II (222).

  - id: roof-mounting
    topic: siting
    title:
      en: A rooftop tank is level and secured, with its fill line outside the building
      es: El depósito en azotea está nivelado y anclado, con la línea de carga por fuera del edificio
    cite: *roof-seen
    each: {tank: tanks}
    when: *on-a-roof
    require: tank.firm_base and tank.anchored and tank.roof.fill_line_outside

  - id: roof-tank-volume
    topic: siting
    title: {en: Volume of one tank on a roof, es: Volumen de un depósito en azotea}
    cite: *roof
    each: {tank: tanks}
    when: *on-a-roof
    measure: tank.volume
    at_most: 2000 gal

  - id: roof-group-volume
    topic: siting
    title: {en: Volume of the rooftop tanks that are not 50 ft apart, es: Volumen de los depósitos en azotea que no distan 50 ft}
    cite: *roof
    each: {tank: tanks}
    when: *on-a-roof
    measure: >-
      sum(other.volume for other in tanks
          if other.placement == "rooftop" and same_group(tank, other, roof_places, 50 ft (15 m)))
    at_most: 4000 gal

  - id: roof-tank-to-roof-opening
    topic: distance
    title: {en: Rooftop tank to an opening in the roof, es: Depósito en azotea a una abertura de la azotea}
    cite: *roof
    each: {tank: tanks, opening: site.roof_openings}
    when: *on-a-roof
    measure: distance(tank, opening)
    at_least: roof_to_opening

  - id: roof-tank-to-opening
    topic: distance
    title: {en: Rooftop tank to an opening of a building, es: Depósito en azotea a una abertura de un edificio}
    cite: *roof
    each: {tank: tanks, opening: site.openings}
    when: *on-a-roof
    measure: distance(tank, opening)
    at_least: roof_to_opening

  - id: roof-tank-to-air-intake
    topic: distance
    title: {en: Rooftop tank to an air intake, es: Depósito en azotea a una toma de aire}
    cite: *roof
    each: {tank: tanks, intake: site.air_intakes}
    when: *on-a-roof
    measure: distance(tank, intake)
    at_least: 20 ft (6.1 m)

  - id: tank-cover
    topic: siting
    title: {en: Cover over a buried or mounded tank, es: Recubrimiento de un depósito enterrado o en talud}
    cite: {source: nfpa-58, clause: "6.8", evidence: secondary, seen_in: osha}
    each: {tank: tanks}
    when: is_buried(tank)
    measure: tank.burial.cover
    at_least: 6 in if tank.placement == "underground" else unconfirmed(12 in)

  - id: tank-cover-under-traffic
    topic: siting
    title: {en: Cover over a tank where vehicles pass, es: Recubrimiento de un depósito con tráfico encima}
    cite: &burial {source: nfpa-58, clause: "6.8", evidence: unconfirmed}
    each: {tank: tanks}
    when: is_buried(tank) and tank.burial.traffic and not (stated(tank.vehicle_barrier) and tank.vehicle_barrier)
    measure: tank.burial.cover
    at_least: 18 in
    fix:
      en: Cover {subject} with {required} or more, or protect it from vehicles.
      es: Cubra {subject} con {required} o más, o protéjalo de los vehículos.

  - id: dual-use-cover
    topic: siting
    title: {en: Greatest cover over a dual-use tank, es: Recubrimiento máximo de un depósito de uso aéreo o enterrado}
    cite: *burial
    each: {tank: tanks}
    when: tank.placement == "underground" and tank.burial.dual_use
    measure: tank.burial.cover
    at_most: 12 in

not_covered:
  - what: {en: design of guard posts, es: diseño de los postes de protección}
    why: {en: A file says only whether there is a barrier., es: El archivo solo dice si hay protección.}
  - what: {en: height of a rooftop tank's fill, es: altura de la boca de carga en azotea}
    why: {en: No source for the figure was found., es: No se encontró ninguna fuente de la cifra.}
