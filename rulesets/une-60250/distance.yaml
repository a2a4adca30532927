# Anexo B. Do runs from the orifices and Dp from the shell; both must be met.
tables:
  # A-1 and E-1 have a Referencia 4 of their own. The rest of their rows is that of A-5 and E-5.
  distances:
    title: {en: Safety distances, es: Distancias de seguridad}
    columns: [category, ref1, ref2, ref3, ref4_orifices, ref4_shell, ref5]
    rows:
      - [A-1,     0.6 m,  1.25 m,  0.6 m,  1.5 m,   1 m,    6 m]
      - [A-5,     0.6 m,  1.25 m,  0.6 m,  3 m,     2 m,    6 m]
      - [A-13,    0.6 m,  1.25 m,  0.6 m,  5 m,     3 m,    10 m]
      - [A-35,    1 m,    1.25 m,  1 m,    7.5 m,   5 m,    15 m]
      - [A-60,    1 m,    2 m,     3 m,    8.5 m,   6.5 m,  17 m]
      - [A-120,   1 m,    3 m,     5 m,    10 m,    7.5 m,  20 m]
      - [A-500,   1 m,    5 m,     5 m,    15 m,    10 m,   30 m]
      - [A-2000,  2 m,    15 m,    10 m,   30 m,    20 m,   60 m]
      - [E-1,     0.8 m,  1.5 m,   0.8 m,  0.75 m,  "-",    3 m]
      - [E-5,     0.8 m,  1.5 m,   0.8 m,  1.5 m,   "-",    3 m]
      - [E-13,    0.8 m,  2.5 m,   1 m,    3 m,     "-",    6 m]
      - [E-60,    0.8 m,  3.5 m,   1.5 m,  4 m,     "-",    8 m]
      - [E-120,   0.8 m,  5 m,     2.5 m,  5 m,     "-",    10 m]
      - [E-500,   0.8 m,  7.5 m,   5 m,    10 m,    "-",    20 m]
    labels:
      category: {en: category, es: categoría}
      ref1: {en: Ref. 1, es: Ref. 1}
      ref2: {en: Ref. 2, es: Ref. 2}
      ref3: {en: Ref. 3, es: Ref. 3}
      ref4_orifices: {en: Ref. 4 from the orifices, es: Ref. 4 desde los orificios}
      ref4_shell: {en: Ref. 4 from the shell, es: Ref. 4 desde la pared}
      ref5: {en: Ref. 5, es: Ref. 5}

define:
  ref4_orifices:
    title: {en: Do of Referencia 4, es: Do de la Referencia 4}
    of: {tank: tank}
    value: distances[category(tank)].ref4_orifices
  ref4_shell:
    title: {en: Dp of Referencia 4, es: Dp de la Referencia 4}
    of: {tank: tank}
    value: distances[category(tank)].ref4_shell
  ref5:
    title: {en: Do of Referencia 5, es: Do de la Referencia 5}
    of: {tank: tank}
    value: distances[category(tank)].ref5
  # Referencias 1 to 3 run from the shell, or from the orifices of a buried tank.
  clearance:
    title: {en: distance from the tank, es: distancia desde el depósito}
    of: {tank: tank, target: place}
    phrase: {en: "clearance from {tank} to {target}", es: "separación de {tank} a {target}"}
    value: unconfirmed(distance(tank.orifices, target)) if tank.placement == "underground" else distance(tank, target)
  ways_in:
    title: {en: "drain, basement or air inlet", es: "desagüe, sótano o entrada de aire"}
    value: site.drains + site.basements + site.air_intakes + site.roof_openings

rules:
  - id: inside-plot
    topic: distance
    title: {en: The tank lies inside its plot, es: El depósito está dentro de su parcela}
    cite: &ref4 {source: une-60250, clause: "Anexo B, Referencia 4", evidence: secondary, seen_in: notes}
    each: {tank: tanks, plot: site.plots}
    when: inside(tank, plot) or not any(inside(tank, other) for other in site.plots if other != plot)
    require: inside(tank, plot)
    fix: {en: "Move {subject} into the plot.", es: "Sitúe {subject} dentro de la parcela."}

  - id: boundary-from-orifices
    topic: distance
    title: {en: Orifices to the property line, es: Orificios al límite de propiedad}
    cite: *ref4
    each: {tank: tanks, target: site.property_lines}
    measure: distance(tank.orifices, target)
    at_least: ref4_orifices(tank)
    relaxed: &wall-from-orifices
      - title: &behind-a-wall {en: halved behind a wall, es: reducida a la mitad tras un muro}
        when: >-
          behind_a_wall(tank, tank.orifices, target, ref4_orifices(tank))
          and (tank.placement in ("aboveground", "rooftop") and not smallest(tank) or judgement())
        to: ref4_orifices(tank) / 2
        last_resort: true

  - id: boundary-from-shell
    topic: distance
    title: {en: Shell to the property line, es: Pared del depósito al límite de propiedad}
    cite: *ref4
    each: {tank: tanks, target: site.property_lines}
    when: tank.placement != "underground"
    measure: distance(tank, target)
    at_least: ref4_shell(tank)
    relaxed: &wall-from-shell
      - title: *behind-a-wall
        when: behind_a_wall(tank, tank, target, ref4_orifices(tank)) and judgement()
        to: ref4_shell(tank) / 2
        last_resort: true

  - id: opening-from-orifices
    topic: distance
    title: {en: Orifices to an opening of a building, es: Orificios a una abertura de un edificio}
    cite: *ref4
    each: {tank: tanks, target: site.openings}
    measure: distance(tank.orifices, target)
    at_least: ref4_orifices(tank)
    relaxed: *wall-from-orifices

  - id: opening-from-shell
    topic: distance
    title: {en: Shell to an opening of a building, es: Pared del depósito a una abertura de un edificio}
    cite: *ref4
    each: {tank: tanks, target: site.openings}
    when: tank.placement != "underground"
    measure: distance(tank, target)
    at_least: ref4_shell(tank)
    relaxed: *wall-from-shell

  - id: road-from-orifices
    topic: distance
    title: {en: Orifices to a public road, es: Orificios a una vía pública}
    cite: *ref4
    each: {tank: tanks, target: site.roads}
    measure: distance(tank.orifices, target)
    at_least: ref4_orifices(tank)
    relaxed: *wall-from-orifices

  - id: road-from-shell
    topic: distance
    title: {en: Shell to a public road, es: Pared del depósito a una vía pública}
    cite: *ref4
    each: {tank: tanks, target: site.roads}
    when: tank.placement != "underground"
    measure: distance(tank, target)
    at_least: ref4_shell(tank)
    relaxed: *wall-from-shell

  - id: drain-from-orifices
    topic: distance
    title: {en: "Orifices to a drain, basement or air inlet", es: "Orificios a un desagüe, sótano o entrada de aire"}
    cite: *ref4
    each: {tank: tanks, target: ways_in}
    measure: distance(tank.orifices, target)
    at_least: ref4_orifices(tank)
    relaxed: *wall-from-orifices

  - id: drain-from-shell
    topic: distance
    title: {en: "Shell to a drain, basement or air inlet", es: "Pared del depósito a un desagüe, sótano o entrada de aire"}
    cite: *ref4
    each: {tank: tanks, target: ways_in}
    when: tank.placement != "underground"
    measure: distance(tank, target)
    at_least: ref4_shell(tank)
    relaxed: *wall-from-shell

  - id: ignition-from-orifices
    topic: distance
    title: {en: Orifices to an ignition source or engine, es: Orificios a un foco de ignición o motor}
    cite: &ref4-recalled {source: une-60250, clause: "Anexo B, Referencia 4", evidence: unconfirmed}
    each: {tank: tanks, target: site.ignition_sources + site.engines}
    measure: distance(tank.orifices, target)
    at_least: ref4_orifices(tank)
    relaxed: *wall-from-orifices

  - id: ignition-from-shell
    topic: distance
    title: {en: Shell to an ignition source or engine, es: Pared del depósito a un foco de ignición o motor}
    cite: *ref4-recalled
    each: {tank: tanks, target: site.ignition_sources + site.engines}
    when: tank.placement != "underground"
    measure: distance(tank, target)
    at_least: ref4_shell(tank)
    relaxed: *wall-from-shell

  - id: railway-from-orifices
    topic: distance
    title: {en: Orifices to a railway or waterway, es: Orificios a una vía férrea o fluvial}
    cite: *ref4-recalled
    each: {tank: tanks, target: site.railways + site.waterways}
    measure: distance(tank.orifices, target)
    at_least: ref4_orifices(tank)
    relaxed: *wall-from-orifices

  - id: railway-from-shell
    topic: distance
    title: {en: Shell to a railway or waterway, es: Pared del depósito a una vía férrea o fluvial}
    cite: *ref4-recalled
    each: {tank: tanks, target: site.railways + site.waterways}
    when: tank.placement != "underground"
    measure: distance(tank, target)
    at_least: ref4_shell(tank)
    relaxed: *wall-from-shell

  - id: power-line-from-orifices
    topic: distance
    title: {en: Orifices to an overhead power line, es: Orificios a una línea eléctrica aérea}
    cite: *ref4-recalled
    each: {tank: tanks, target: site.power_lines}
    measure: distance(tank.orifices, target)
    at_least: ref4_orifices(tank)

  - id: power-line-from-shell
    topic: distance
    title: {en: Shell to an overhead power line, es: Pared del depósito a una línea eléctrica aérea}
    cite: *ref4-recalled
    each: {tank: tanks, target: site.power_lines}
    when: tank.placement != "underground"
    measure: distance(tank, target)
    at_least: ref4_shell(tank)

  - id: public-building
    topic: distance
    title: {en: Orifices to an opening of a public building, es: Orificios a una abertura de un edificio de pública concurrencia}
    cite: &ref5 {source: une-60250, clause: "Anexo B, Referencia 5", evidence: secondary, seen_in: calculator}
    each: {tank: tanks, target: site.openings}
    when: target.building.public
    measure: distance(tank.orifices, target)
    at_least: ref5(tank)
    relaxed: &wall-for-ref5
      - title: *behind-a-wall
        when: behind_a_wall(tank, tank.orifices, target, ref5(tank)) and (not smallest(tank) or judgement())
        to: ref5(tank) / 2
        last_resort: true

  - id: service-station
    topic: distance
    title: {en: Orifices to a service station, es: Orificios a una estación de servicio}
    cite: *ref5
    each: {tank: tanks, target: site.service_stations + site.dispensers}
    measure: distance(tank.orifices, target)
    at_least: unconfirmed(ref5(tank)) if target.kind == "dispenser" else ref5(tank)
    relaxed: *wall-for-ref5

  - id: clear-space
    topic: distance
    title: {en: Clear space round the tank, es: Espacio libre alrededor del depósito}
    cite: {source: une-60250, clause: "Anexo B, Referencia 1", evidence: secondary, seen_in: calculator}
    each: {tank: tanks, target: site.combustibles + site.flammable_tanks + site.lpg_tanks + site.vaporizers + site.pumps}
    measure: clearance(tank, target)
    at_least: distances[category(tank)].ref1

  - id: fence-distance
    topic: distance
    title: {en: Tank to the fence, es: Depósito al cerramiento}
    cite: {source: une-60250, clause: "Anexo B, Referencia 2", evidence: secondary, seen_in: calculator}
    each: {tank: tanks, target: site.fences}
    measure: clearance(tank, target)
    at_least: distances[category(tank)].ref2

  - id: wall-distance
    topic: distance
    title: {en: Tank to a wall or to the face of a building, es: Depósito a un muro o a la pared de un edificio}
    cite: {source: une-60250, clause: "Anexo B, Referencia 3", evidence: secondary, seen_in: calculator}
    each: {tank: tanks, target: site.walls + site.buildings}
    measure: clearance(tank, target)
    at_least: distances[category(tank)].ref3

  - id: tanker-distance
    topic: distance
    title: {en: Fill connection to the tanker, es: Boca de carga al camión cisterna}
    cite: {source: une-60250, clause: "Anexo B, Referencia 6", evidence: unconfirmed}
    each: {tank: tanks, target: site.tankers}
    measure: distance(tank.filling_point, target)
    at_least: 3 m

  - id: tank-spacing
    topic: distance
    title: {en: Gap between tanks, es: Separación entre depósitos}
    cite: {source: une-60250, clause: "5.1.4", evidence: unconfirmed}
    each: {tank: tanks, other: tanks}
    measure: distance(tank, other)
    at_least: >-
      1 m if tank.placement == "underground" and other.placement == "underground"
      else max(1 m, (tank.plan_width + other.plan_width) / 4)

not_covered:
  - what: {en: distances from a remote fill, es: distancias desde la boca de carga a distancia}
    why: {en: "None was found, but for that to the tanker.", es: "No se encontró ninguna, salvo la del camión cisterna."}
  - what: {en: hotels as public buildings, es: hoteles como pública concurrencia}
    why:
      en: The sources do not settle it. Referencia 5 is applied to each building that the file calls public.
      es: Las fuentes no lo aclaran. La Referencia 5 se aplica a cada edificio que el archivo declara de pública concurrencia.
