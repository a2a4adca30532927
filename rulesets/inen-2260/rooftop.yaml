define:
  below_the_roof:
    title: {en: it lies outside the building under the tank, es: queda fuera del edificio que sostiene el tanque}
    of: {tank: tank, thing: feature}
    phrase:
      en: "{thing} lies outside the building under {tank}"
      es: "{thing} queda fuera del edificio que sostiene {tank}"
    value: any(distance(tank, building) == 0 m and distance(thing, building) > 0 m for building in site.buildings)
  # Whatever the plan does not show to be elsewhere is taken to be on the roof.
  shares_the_roof:
    title: {en: it is on the same roof, es: está en la misma azotea}
    of: {tank: tank, thing: feature}
    phrase: {en: "{thing} is on the same roof as {tank}", es: "{thing} está en la misma azotea que {tank}"}
    value: not (stated(below_the_roof(tank, thing)) and below_the_roof(tank, thing))

rules:
  - id: roof-volume
    topic: siting
    title: {en: Volume stored on a roof, es: Volumen almacenado en azotea}
    cite: &art-87 {source: acuerdo, clause: Art. 87, evidence: primary}
    cite_in: &in-1999 {1999: &quoted {source: inen-1999, evidence: secondary, seen_in: thesis}}
    each: {tank: tanks}
    when: on_a_roof(tank)
    measure: sum(each.volume for each in tanks if on_a_roof(each))
    at_most: 10 m3 if edition == "1999" else 12 m3
    fix: {en: "Keep {required} or less on the roof.", es: "Deje en la azotea {required} o menos."}

  - id: roof-opening-distance
    topic: distance
    title: {en: Rooftop tank to openings that lead to lower floors, es: Tanque en azotea a huecos que bajan a otros pisos}
    cite: *art-87
    cite_in: *in-1999
    each: {tank: tanks, opening: site.roof_openings + site.air_intakes + site.drains}
    when: >-
      on_a_roof(tank) and (edition == "2010" or opening.kind != "drain")
      and (opening.kind == "roof-opening" or shares_the_roof(tank, opening))
    measure: &to-opening distance(tank, opening) if edition == "1999" else distance(tank.orifices, opening)
    at_least: 6 m
    fix: &move {en: "Put {shortfall} more between {subject} and {against}.", es: "Separe {subject} de {against} {shortfall} más."}

  - id: roof-door-distance
    topic: distance
    title: {en: Rooftop tank to its building's openings on the roof, es: Tanque en azotea a las aberturas de su edificio en la cubierta}
    cite: *art-87
    cite_in: *in-1999
    each: {tank: tanks, opening: site.openings}
    when: on_a_roof(tank) and distance(tank, opening.building) == 0 m
    measure: *to-opening
    at_least: 6 m
    fix: *move

  - id: roof-load-certified
    topic: siting
    title:
      en: A professional has certified the roof for the working and test loads
      es: Un profesional certificó la azotea para las cargas de operación y de prueba
    cite: *art-87
    editions: [2010]
    each: {tank: tanks}
    when: on_a_roof(tank)
    require: tank.roof.load_certified
    fix: {en: Have the structure checked with the tank full of water., es: Haga verificar la estructura con el tanque lleno de agua.}

  - id: roof-slab
    topic: siting
    title: {en: The slab bears the tank full of water, es: La losa soporta el tanque lleno de agua}
    cite: {source: thesis, clause: Selección del sistema contra incendios, evidence: unconfirmed}
    editions: [1999]
    each: {tank: tanks}
    when: on_a_roof(tank)
    measure: tank.roof.bearing_capacity
    at_least: tank.tare + tank.volume * 1000 kg/m3
    fix: {en: "Strengthen the slab to bear {required}.", es: "Refuerce la losa para que soporte {required}."}

  - id: roof-fire-rating
    topic: siting
    title: {en: Fire rating of the slab under the tank, es: Resistencia al fuego de la losa bajo el tanque}
    cite: *art-87
    editions: [2010]
    each: {tank: tanks}
    when: on_a_roof(tank)
    measure: tank.roof.fire_rating
    at_least: 240 min
    fix: {en: "Protect the slab to resist {required}.", es: "Proteja la losa para que resista {required}."}

  - id: roof-fence
    topic: siting
    title: {en: The tank is fenced if the roof has other uses, es: El tanque tiene cerramiento si la azotea tiene otros usos}
    cite: {source: acuerdo, clause: "Art. 87, Fig. 2", evidence: primary}
    cite_in: *in-1999
    each: {tank: tanks}
    when: on_a_roof(tank) and tank.roof.shared
    require: any(inside(tank, fence) for fence in site.fences)
    fix: {en: "Put a fence round {subject}.", es: "Rodee {subject} con un cerramiento."}

  - id: roof-lightning
    topic: siting
    title: {en: A rooftop tank has lightning protection, es: El tanque en azotea tiene pararrayos}
    cite: *art-87
    cite_in: *in-1999
    each: {tank: tanks}
    when: on_a_roof(tank)
    require: tank.roof.lightning_protection
    fix: {en: Fit a lightning rod or its equivalent., es: Instale un pararrayos o un sistema equivalente.}

  - id: roof-fill-line
    topic: siting
    title: {en: The fill line runs on the outer facade, es: La línea de carga va por la fachada exterior}
    cite: {source: acuerdo, clause: Art. 92, evidence: primary}
    cite_in: *in-1999
    each: {tank: tanks}
    when: on_a_roof(tank)
    require: tank.roof.fill_line_outside
    fix: {en: Take the fill line out to the facade., es: Saque la línea de carga a la fachada.}

  - id: roof-pipes
    topic: siting
    title: {en: Pipes on the roof are protected and not embedded, es: Las tuberías de la azotea van protegidas y sin empotrar}
    cite: *art-87
    editions: [2010]
    each: {tank: tanks}
    when: on_a_roof(tank)
    require: tank.roof.pipes_protected
    fix: {en: "Lay the pipes above the slab, under a guard.", es: "Tienda las tuberías sobre la losa, con protección."}

  - id: roof-equipment
    topic: siting
    title: {en: A rooftop station has no vaporizer or transfer pump, es: La estación en azotea no tiene vaporizador ni equipo de trasvase}
    cite: *quoted
    editions: [1999]
    each: {tank: tanks}
    when: on_a_roof(tank)
    require: all(below_the_roof(tank, equipment) for equipment in site.vaporizers + site.pumps)
    fix: {en: "Remove that equipment, or bring the station to the ground.", es: Retire esos equipos o baje la estación al suelo.}

  - id: roof-open-perimeter
    topic: siting
    title: {en: Perimeter open to streets or ventilated areas, es: Perímetro abierto a calles o zonas ventiladas}
    cite: *quoted
    editions: [1999]
    each: {tank: tanks}
    when: on_a_roof(tank)
    measure: tank.roof.open_perimeter
    at_least: 25 %
    fix: {en: "Open {required} of the perimeter or more.", es: "Abra al menos el {required} del perímetro."}

  - id: roof-fire-cabinet
    topic: siting
    title: {en: A rooftop tank has its own fire cabinet, es: El tanque en azotea tiene su gabinete contra incendios}
    cite: *quoted
    editions: [1999]
    each: {tank: tanks}
    when: on_a_roof(tank)
    require: tank.roof.fire_cabinet
    fix: {en: Fit an open fire cabinet for the tank., es: Instale un gabinete abierto para el tanque.}
