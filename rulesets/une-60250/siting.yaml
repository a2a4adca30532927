define:
  # The station is the ground that the Referencia 4 distances bound.
  within_station:
    title: {en: it is within the station, es: está dentro de la estación}
    of: {tank: tank, target: place}
    phrase: {en: "{target} is within the station of {tank}", es: "{target} está dentro de la estación de {tank}"}
    value: >-
      distance(tank.orifices, target) < ref4_orifices(tank)
      or tank.placement != "underground" and distance(tank, target) < ref4_shell(tank)
  # Most small stations have a locked hood and no fence, so the file is asked. No source says how small they must be:
  # beyond the volume that needs a project, the hood has to be claimed. Either way the inspector decides.
  needs_no_fence:
    title: {en: the fence may be left out, es: se puede prescindir del cerramiento}
    of: {tank: tank}
    value: site.fuel_plant or (station_volume <= 13 m3 or stated(tank.locked_valves)) and tank.locked_valves and judgement()
  fence_waived:
    title: {en: the file claims that the station needs no fence, es: el archivo declara que la estación no precisa cerramiento}
    value: site.fuel_plant or all(stated(tank.locked_valves) and needs_no_fence(tank) for tank in tanks)
  # A garden fence is not the station's where another one encloses each tank more closely, or where none is needed.
  station_fences:
    title: {en: fences of the station, es: cerramientos de la estación}
    value: >-
      [fence for fence in site.fences
       if not fence_waived
       and not all(any(inside(tank, other) and distance(tank, other) < distance(tank, fence)
                       for other in site.fences if other != fence)
                   for tank in tanks)]
  combustibles_fenced_in:
    title: {en: the plan shows combustibles inside the fence, es: el plano muestra combustibles dentro del cerramiento}
    value: >-
      any(any(stated(inside(store, fence)) and inside(store, fence) and any(inside(tank, fence) for tank in tanks)
              for fence in station_fences)
          for store in site.combustibles + site.flammable_tanks)

rules:
  - id: open-air
    topic: siting
    title:
      en: The tank is in the open air, not in or under a building or in a hollow
      es: El depósito está al aire libre, no dentro ni debajo de un edificio ni en una hondonada
    cite: &recalled {source: une-60250, evidence: unconfirmed}
    each: {tank: tanks}
    require: tank.setting == "open-air" or tank.setting in ("patio", "walled-in") and judgement()
    fix: {en: "Move {subject} to open, level ground.", es: "Traslade {subject} a un terreno llano y al aire libre."}

  # Whatever `setting` says. The distances of a buried tank run from its orifices, so they would not show it.
  - id: not-under-building
    topic: siting
    title: {en: No part of the tank is in or under a building, es: Ninguna parte del depósito queda dentro ni debajo de un edificio}
    cite: *recalled
    each: {tank: tanks, building: site.buildings}
    when: tank.placement != "rooftop"
    require: distance(tank, building) > 0 m
    fix: {en: "Move {subject} clear of {against}.", es: "Aparte {subject} de {against}."}

  - id: station-kept-clear
    topic: siting
    title: {en: Nothing foreign is kept in the station, es: No se guarda nada ajeno en la estación}
    cite: {source: rd-919, clause: "ITC-ICG 03, 6.2.1 (6)", evidence: primary}
    when: has_tanks
    require: site.kept_clear and not combustibles_fenced_in
    fix: {en: Clear the station., es: Despeje la estación.}

  # The sources give these no distance of their own, so only the inspector can accept one inside the station.
  - id: hazard-in-station
    topic: siting
    title:
      en: Combustibles, unprotected electrical equipment and overhangs are outside the station
      es: Los combustibles, los equipos eléctricos sin protección y los voladizos quedan fuera de la estación
    cite: *recalled
    each: {tank: tanks, hazard: site.combustibles + site.flammable_tanks + site.electrical + site.overhangs}
    when: not (hazard.kind == "electrical" and hazard.explosion_proof)
    require: not within_station(tank, hazard) or judgement()

  # Referencia 5 names the openings of buildings. Whether a crowd in the open counts is not known.
  - id: assembly-area
    topic: siting
    title: {en: Places where the public gathers are beyond Referencia 5, es: Las zonas de pública concurrencia quedan más allá de la Referencia 5}
    cite: *recalled
    each: {tank: tanks, area: site.assembly_areas}
    require: distance(tank.orifices, area) >= ref5(tank) or judgement()

  # Stations that overlap are classified as one, which takes a file that lists the tanks of both.
  - id: neighbouring-station
    topic: siting
    title: {en: The station does not overlap another, es: La estación no se solapa con otra}
    cite: *recalled
    each: {tank: tanks, other: site.lpg_tanks}
    require: >-
      distance(tank, other) >= ref4_orifices(tank) + distances[
        buried_categories[other.volume].category if other.buried else aboveground_categories[other.volume].category
      ].ref4_orifices or judgement()

  - id: fence
    topic: siting
    title: {en: A fence encloses the tank, es: Un cerramiento rodea el depósito}
    cite: *recalled
    each: {tank: tanks}
    require: any(inside(tank, fence) for fence in site.fences) or needs_no_fence(tank)
    fix:
      en: "Fence {subject} in. At a small station the inspector may accept a locked hood over the valves instead."
      es: "Rodee {subject} con un cerramiento. En una estación pequeña el inspector puede aceptar una capota con cerradura."

  - id: fence-height
    topic: siting
    title: {en: Height of the fence, es: Altura del cerramiento}
    cite: *recalled
    each: &each-fence {fence: station_fences}
    measure: fence.height
    at_least: 2 m

  - id: fence-plinth
    topic: siting
    title: {en: Height of the fence's plinth, es: Altura del zócalo del cerramiento}
    cite: *recalled
    each: *each-fence
    measure: fence.plinth
    at_most: 30 cm

  - id: fence-material
    topic: siting
    title: {en: The fence is non-combustible and lets air through, es: El cerramiento es incombustible y deja pasar el aire}
    cite: *recalled
    each: *each-fence
    require: fence.open_mesh and fence.noncombustible
    fix: {en: Use wire mesh or the like., es: Use malla metálica o similar.}

  - id: fence-gates
    topic: siting
    title:
      en: The gates open outwards, and from inside without a key
      es: Las puertas abren hacia fuera, y desde dentro sin llave
    cite: *recalled
    each: *each-fence
    require: fence.gates_open_outwards and fence.quick_latch
    fix: {en: Hang the gates to open outwards and fit a quick latch., es: Monte las puertas hacia fuera y con cierre rápido.}

  - id: equipment-inside-fence
    topic: siting
    title: {en: Pumps and vaporizers are inside the fence, es: Las bombas y los vaporizadores están dentro del cerramiento}
    cite: *recalled
    each: {equipment: site.pumps + site.vaporizers}
    when: has_tanks and not site.fuel_plant
    require: any(inside(equipment, fence) for fence in site.fences)
    fix: {en: "Bring {subject} inside the fence.", es: "Sitúe {subject} dentro del cerramiento."}

  - id: signs
    topic: siting
    title:
      en: Signs warn of flammable gas and forbid smoking and fire
      es: Hay carteles de gas inflamable y de prohibido fumar y encender fuego
    cite: *recalled
    when: has_tanks
    require: '"flammable-gas" in site.signs and "no-smoking" in site.signs and "no-fire" in site.signs'
    fix: {en: Put up the missing signs., es: Coloque los carteles que falten.}

  - id: roof-load
    topic: siting
    title: {en: An engineer has certified that the roof bears the load, es: Un técnico ha certificado que la azotea soporta la carga}
    cite: {source: rd-919, clause: "ITC-ICG 03, 5.6", evidence: primary}
    each: {tank: tanks}
    when: tank.placement == "rooftop"
    require: tank.roof.load_certified
    fix: {en: Obtain the certificate., es: Obtenga el certificado.}

  - id: roof-volume
    topic: siting
    title: {en: Volume stored on the roof, es: Volumen almacenado en la azotea}
    cite: *recalled
    each: {tank: tanks}
    when: tank.placement == "rooftop"
    measure: sum(other.volume for other in tanks if other.placement == "rooftop")
    at_most: 5 m3

  - id: least-cover
    topic: siting
    title: {en: Least cover over a buried tank, es: Recubrimiento mínimo del depósito enterrado}
    cite: *recalled
    each: {tank: tanks}
    when: tank.placement == "underground"
    measure: tank.burial.cover
    at_least: 30 cm

  - id: greatest-cover
    topic: siting
    title: {en: Greatest cover over a buried tank, es: Recubrimiento máximo del depósito enterrado}
    cite: *recalled
    each: {tank: tanks}
    when: tank.placement == "underground"
    measure: tank.burial.cover
    at_most: 50 cm

  - id: pit-sides
    topic: siting
    title: {en: Gap to the sides of the pit, es: Separación a las paredes de la fosa}
    cite: *recalled
    each: {tank: tanks}
    when: tank.placement == "underground"
    measure: tank.burial.side_clearance
    at_least: 50 cm

  - id: pit-floor
    topic: siting
    title: {en: Gap to the floor of the pit, es: Separación al fondo de la fosa}
    cite: *recalled
    each: {tank: tanks}
    when: tank.placement == "underground"
    measure: tank.burial.floor_clearance
    at_least: 20 cm

  - id: anchorage-and-backfill
    topic: siting
    title: {en: A buried tank is anchored and lies in inert sand, es: El depósito enterrado está anclado y rodeado de arena inerte}
    cite: *recalled
    each: {tank: tanks}
    when: tank.placement == "underground"
    require: tank.anchored and tank.burial.clean_backfill
    fix:
      en: "Anchor {subject} against floating, and fill the pit with washed sand."
      es: "Ancle {subject} para que no flote, y rellene la fosa con arena lavada."

not_covered:
  - what: {en: where the signs hang, es: colocación de los carteles}
    why: {en: "A file lists them, but not by side of the fence or by gate.", es: "El archivo los enumera, pero no por lado del cerramiento ni por puerta."}
  - what: {en: tanks in patios, es: depósitos en patios}
    why:
      en: The limits on volume, open perimeter and building height were not found. The inspector decides.
      es: No se encontraron los límites de volumen, perímetro abierto y altura de los edificios. Decide el inspector.
  - what: {en: fire protection of rooftops, es: protección contra incendios de las azoteas}
    why:
      en: Nothing dependable was found on the slab's rating, the lightning rod, the hose point or the fill line.
      es: No se encontró nada fiable sobre la resistencia al fuego de la losa, el pararrayos, la toma de agua ni la línea de carga.
  - what: {en: exemptions from the fence, es: exenciones del cerramiento}
    why:
      en: When a locked hood may replace it was not found. The inspector decides.
      es: No se encontró cuándo puede sustituirlo una capota con cerradura. Decide el inspector.
