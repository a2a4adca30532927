rules:
  - id: tank-cover
    topic: siting
    title: {en: Cover over a buried tank, es: Recubrimiento del tanque enterrado}
    cite: {source: acuerdo, clause: "Art. 89, Fig. 4", evidence: primary}
    editions: [2010]
    each: {tank: tanks}
    when: &buried tank.placement == "underground"
    measure: tank.burial.cover
    # The article says 160 mm, and its figure draws 30 cm.
    at_least: 460 mm if tank.burial.traffic else between(160 mm, 300 mm)
    fix: &cover {en: "Add {shortfall} of cover.", es: "Añada {shortfall} de recubrimiento."}

  - id: pit-sides
    topic: siting
    title: {en: Gap to the sides of the pit, es: Separación a las paredes de la fosa}
    cite: &fig-4 {source: acuerdo, clause: Fig. 4, evidence: primary}
    editions: [2010]
    each: {tank: tanks}
    when: *buried
    measure: tank.burial.side_clearance
    at_least: 50 cm
    fix: {en: "Widen the pit by {shortfall} on that side.", es: "Ensanche la fosa {shortfall} por ese lado."}

  - id: pit-floor
    topic: siting
    title: {en: Gap to the floor of the pit, es: Separación al fondo de la fosa}
    cite: *fig-4
    editions: [2010]
    each: {tank: tanks}
    when: *buried
    measure: tank.burial.floor_clearance
    at_least: 20 cm
    fix: {en: "Deepen the pit by {shortfall}.", es: "Profundice la fosa {shortfall}."}

  - id: tank-bedding
    topic: siting
    title: {en: "A buried tank lies on a firm base, in clean backfill", es: El tanque enterrado asienta en base firme y relleno limpio}
    cite: {source: acuerdo, clause: Art. 89, evidence: primary}
    editions: [2010]
    each: {tank: tanks}
    when: *buried
    require: tank.firm_base and tank.burial.clean_backfill
    fix:
      en: Level the base, and backfill with compacted earth or sand that has no stones.
      es: Nivele la base y rellene con tierra o arena compactada, sin piedras.

  - id: mound-cover
    topic: siting
    title: {en: Cover over a mounded tank, es: Recubrimiento del tanque en talud}
    cite: &art-88 {source: acuerdo, clause: Art. 88, evidence: primary}
    editions: [2010]
    each: {tank: tanks}
    when: &mounded tank.placement == "mounded"
    measure: tank.burial.cover
    at_least: 30 cm
    fix: *cover

  - id: mound-build
    topic: siting
    title: {en: The mound is of inert material and leaves the valves within reach, es: El talud es de material inerte y deja las válvulas accesibles}
    cite: *art-88
    editions: [2010]
    each: {tank: tanks}
    when: *mounded
    require: tank.burial.clean_backfill and tank.burial.valves_reachable
    fix:
      en: Use cover that neither burns nor corrodes, and give the valves a hood that needs no digging.
      es: Use un recubrimiento incombustible y no corrosivo, y deje las válvulas en una arqueta que no obligue a excavar.

  - id: safe-lighting
    topic: siting
    title: {en: Lighting at the storage is explosion-proof, es: La iluminación del almacenamiento es a prueba de explosión}
    cite: {source: acuerdo, clause: Art. 83, evidence: primary}
    editions: [2010]
    when: count(tanks) > 0 or count(cylinders) > 0
    require: site.safe_lighting
    fix: {en: "Fit explosion-proof lamps, or remove the lighting.", es: Instale luminarias a prueba de explosión o retire el alumbrado.}

  - id: signs
    topic: siting
    title: {en: Signs at the tank forbid fire and warn of gas, es: Las señales del tanque prohíben hacer fuego y advierten del gas}
    cite: &quoted {source: inen-1999, evidence: secondary, seen_in: thesis}
    editions: [1999]
    when: count(tanks) > 0
    require: '"no-fire" in site.signs and "flammable-gas" in site.signs'
    fix:
      en: Put up the signs “NO HACER FUEGO/GAS” and “PELIGRO DE FUEGO/GAS”.
      es: Coloque las señales «NO HACER FUEGO/GAS» y «PELIGRO DE FUEGO/GAS».

  - id: own-earth
    topic: tank
    title: {en: The tank has an earth of its own, es: El tanque tiene puesta a tierra independiente}
    cite: {source: acuerdo, clause: Art. 81, evidence: primary}
    cite_in: {1999: *quoted}
    each: {tank: tanks}
    when: edition == "2010" or on_a_roof(tank)
    require: tank.own_earth
    fix: {en: "Earth {subject} apart from the building.", es: "Conecte {subject} a una tierra distinta de la del edificio."}

  - id: earth-resistance
    topic: tank
    title: {en: Earth resistance of a tank above ground, es: Resistencia a tierra del tanque sobre superficie}
    cite: &art-82 {source: acuerdo, clause: Art. 82, evidence: primary}
    editions: [2010]
    each: {tank: tanks}
    when: in_the_open(tank)
    measure: tank.earthing
    less_than: 20 ohm
    fix: {en: "Add rods until it reads under {required}.", es: "Añada varillas hasta medir menos de {required}."}

  - id: earth-conductor
    topic: tank
    title: {en: Section of the earth conductor, es: Sección del conductor de tierra}
    cite: *art-82
    editions: [2010]
    each: {tank: tanks}
    when: in_the_open(tank)
    measure: tank.earth_conductor
    at_least: 35 mm2
    fix: {en: "Use bare copper of {required}.", es: "Use cobre desnudo de {required}."}

  - id: tank-corrosion
    topic: tank
    title: {en: A covered tank is protected from corrosion, es: El tanque enterrado o en talud está protegido de la corrosión}
    cite: {source: acuerdo, clause: "Arts. 88, 89", evidence: primary}
    editions: [2010]
    each: {tank: tanks}
    when: not in_the_open(tank)
    require: tank.coating_sound
    fix: {en: Repair the coating before the tank is covered., es: Repare el revestimiento antes de cubrir el tanque.}

  # The thesis takes the next two from a Spanish handbook. No clause of the standard was found for either.
  - id: fill-limit
    topic: tank
    title: {en: Level to which the tank is filled, es: Nivel máximo de llenado}
    cite: {source: thesis, clause: Autonomía de almacenamiento, evidence: unconfirmed}
    each: {tank: tanks}
    measure: max(tank.fill_limit, design.max_fill) if stated(design.max_fill) else tank.fill_limit
    at_most: 85 %
    fix: {en: "Fill to no more than {required}.", es: "No llene por encima del {required}."}

  - id: tank-fittings
    topic: tank
    title:
      en: The tank has relief, check, excess-flow and shut-off valves and a pressure gauge
      es: El tanque tiene válvulas de alivio, de retención, de exceso de flujo y de corte, y manómetro
    cite: {source: thesis, clause: Dispositivos, evidence: unconfirmed}
    each: {tank: tanks}
    require: >-
      "relief-valve" in tank.fittings and "check-valve" in tank.fittings and "excess-flow-valve" in tank.fittings
      and "shutoff-valve" in tank.fittings and "pressure-gauge" in tank.fittings
    fix: {en: Fit those that are missing., es: Instale los que falten.}

not_covered:
  - what:
      en: relief valve setting and flow, retests of the tank, and height and gates of the fence
      es: tarado y caudal de la válvula de alivio, reinspección del tanque, y altura y puertas del cerramiento
    why: {en: No figure was found., es: No se encontró ninguna cifra.}
  - what: {en: "signs, and cathodic protection of tanks", es: señales y protección catódica de los tanques}
    why: {en: Acuerdo 01257 sets neither for these tanks., es: El Acuerdo 01257 no las fija para estos tanques.}
    editions: [2010]
  - what: {en: protection of semi-buried tanks from vehicles, es: protección de los tanques semienterrados frente a vehículos}
    why:
      en: A file has no such placement. Describe the tank as underground, and check Art. 90 on site.
      es: El archivo no tiene ese emplazamiento. Describa el tanque como enterrado y compruebe el Art. 90 en obra.
    editions: [2010]
