# ITC-ICG 06. "Small" cylinders hold over 3 kg and up to 15 kg each (2.1), "large" ones more (2.2).
tables:
  cuadro_1:
    title: {en: Distances from connected cylinders of up to 15 kg (Cuadro 1), es: Distancias desde botellas conectadas de hasta 15 kg (Cuadro 1)}
    columns: [target, bare, shielded]
    rows:
      - [hearth,           1.5 m,  0.5 m]
      - [hob,              0.3 m,  0.1 m]
      - [switch or cable,  0.3 m,  "-"]
      - [socket,           0.5 m,  "-"]
    labels:
      target: {en: target, es: elemento}
      bare: {en: with no shield, es: sin pantalla}
      shielded: {en: shielded, es: con pantalla}
      hearth: {en: hearth, es: hogar}
      hob: {en: hob, es: hornillo}
      switch or cable: {en: switch or cable, es: interruptor o conductor}
      socket: {en: socket, es: enchufe}
  cuadro_2:
    title: {en: Distances from cylinders of over 15 kg (Cuadro 2), es: Distancias desde botellas de más de 15 kg (Cuadro 2)}
    columns: [target, up_to_70_kg, up_to_70_kg_in_hut, over_70_kg]
    rows:
      - [hearth,             1.5 m,  1.5 m,  3 m]
      - [switch or socket,   0.5 m,  0.5 m,  1.5 m]
      - [cable,              0.3 m,  0.3 m,  1 m]
      - [motor,              1.5 m,  1.5 m,  3 m]
      - [drain or basement,  1.5 m,  0.5 m,  2 m]
    labels:
      target: {en: target, es: elemento}
      up_to_70_kg: {en: up to 70 kg, es: hasta 70 kg}
      up_to_70_kg_in_hut: {en: up to 70 kg in a hut, es: hasta 70 kg en caseta}
      over_70_kg: {en: over 70 kg, es: más de 70 kg}
      hearth: {en: hearth, es: hogar}
      switch or socket: {en: switch or socket, es: interruptor o enchufe}
      cable: {en: cable, es: conductor}
      motor: {en: motor, es: motor}
      drain or basement: {en: drain or basement, es: desagüe o sótano}

questions:
  reserve_bank: {en: a reserve bank of cylinders is connected, es: hay una batería de botellas de reserva conectada}
  extinguishers_outside_hut: {en: the extinguishers are outside the cylinders' hut, es: los extintores están fuera de la caseta de las botellas}

define:
  regulated_cylinders:
    title: {en: cylinders of over 3 kg, es: botellas de más de 3 kg}
    value: "[group for group in cylinders if group.mass > 3 kg]"
  small_cylinders:
    title: {en: cylinders of up to 15 kg, es: botellas de hasta 15 kg}
    value: "[group for group in regulated_cylinders if group.mass <= 15 kg]"
  large_cylinders:
    title: {en: cylinders of over 15 kg, es: botellas de más de 15 kg}
    value: "[group for group in cylinders if group.mass > 15 kg]"
  cylinder_huts:
    title: {en: cylinders in a hut, es: botellas en caseta}
    value: "[group for group in large_cylinders if group.has_enclosure]"
  fed_from_cylinders:
    title: {en: the gas comes from cylinders, es: el gas procede de botellas}
    value: stated(cylinders) and any(true for group in regulated_cylinders)
  gas_in_cylinders:
    title: {en: "gas that the cylinders hold, full or empty", es: "capacidad total de las botellas, llenas o vacías"}
    value: sum((group.count + group.spare) * group.mass for group in regulated_cylinders)
  heat_row:
    title: {en: row of Cuadro 1, es: fila del Cuadro 1}
    of: {source: feature}
    value: '"hob" if stated(source.type) and source.type == "hob" else "hearth"'
  from_cuadro_2:
    title: {en: distance in Cuadro 2, es: distancia del Cuadro 2}
    of: {group: cylinders, row: word}
    phrase: {en: "distance in Cuadro 2 from {group} to {row}", es: "distancia del Cuadro 2 de {group} a {row}"}
    value: >-
      cuadro_2[row].over_70_kg if gas_in_cylinders > 70 kg
      else cuadro_2[row].up_to_70_kg_in_hut if stated(group.has_enclosure) and group.has_enclosure
      else cuadro_2[row].up_to_70_kg

rules:
  - id: small-cylinders-to-heat
    topic: distance
    title: {en: Cylinders of up to 15 kg to a source of heat, es: Botellas de hasta 15 kg a una fuente de calor}
    cite: &cuadro-1 {source: rd-919, clause: "ITC-ICG 06, 2.1, Cuadro 1", evidence: primary}
    each: {group: small_cylinders, source: site.ignition_sources}
    when: group.count > 0
    measure: distance(group, source)
    at_least: cuadro_1[heat_row(source)].bare
    relaxed:
      - title: {en: behind a radiation shield, es: con protección contra la radiación}
        when: group.heat_shield
        to: cuadro_1[heat_row(source)].shielded

  - id: small-cylinders-to-electrical
    topic: distance
    title: {en: Cylinders of up to 15 kg to electrical equipment, es: Botellas de hasta 15 kg a equipos eléctricos}
    cite: *cuadro-1
    each: {group: small_cylinders, equipment: site.electrical}
    when: group.count > 0
    measure: distance(group, equipment)
    at_least: cuadro_1["socket"].bare if equipment.type == "socket" else cuadro_1["switch or cable"].bare

  - id: large-cylinders-to-hearth
    topic: distance
    title: {en: Cylinders of over 15 kg to a hearth, es: Botellas de más de 15 kg a un hogar}
    cite: &cuadro-2 {source: rd-919, clause: "ITC-ICG 06, 2.2, Cuadro 2", evidence: primary}
    each: {group: large_cylinders, source: site.ignition_sources}
    measure: distance(group, source)
    more_than: from_cuadro_2(group, "hearth")

  # An electric motor is an `engine`. The shorter distance of a mere cable has to be claimed.
  - id: large-cylinders-to-electrical
    topic: distance
    title: {en: Cylinders of over 15 kg to electrical equipment or an engine, es: Botellas de más de 15 kg a equipos eléctricos o motores}
    cite: *cuadro-2
    each: {group: large_cylinders, equipment: site.electrical + site.engines}
    when: not equipment.explosion_proof
    measure: distance(group, equipment)
    more_than: >-
      from_cuadro_2(group, "motor") if equipment.kind == "engine"
      else from_cuadro_2(group, "switch or socket") if not stated(equipment.type) or equipment.type in ("switch", "socket")
      else from_cuadro_2(group, "cable") if equipment.type == "cable"
      else from_cuadro_2(group, "hearth")

  - id: large-cylinders-to-drain
    topic: distance
    title: {en: Cylinders of over 15 kg to a drain or basement, es: Botellas de más de 15 kg a un desagüe o sótano}
    cite: *cuadro-2
    each: {group: large_cylinders, target: site.drains + site.basements}
    measure: distance(group, target)
    more_than: from_cuadro_2(group, "drain or basement")

  - id: cylinder-location
    topic: siting
    title:
      en: The cylinders are not in a basement, stairwell or corridor
      es: Las botellas no están en un sótano, una caja de escalera ni un pasillo
    cite: &cylinders {source: rd-919, clause: ITC-ICG 06, evidence: primary}
    each: {group: regulated_cylinders}
    require: >-
      group.location == "outdoor" or group.location == "indoor" and group.room.kind != "basement"
      or group.location in ("rooftop", "under-building", "buried") and judgement()
    fix: {en: "Move {subject} outdoors.", es: "Traslade {subject} al exterior."}

  - id: cylinders-upright
    topic: siting
    title: {en: Cylinders with a relief valve stand upright, es: Las botellas con válvula de seguridad están en posición vertical}
    cite: *cylinders
    each: {group: regulated_cylinders}
    when: group.relief_valve
    require: group.upright
    fix: {en: "Stand {subject} upright.", es: "Coloque {subject} en posición vertical."}

  - id: small-cylinders-total
    topic: siting
    title: {en: Gas stored in cylinders of up to 15 kg, es: Gas almacenado en botellas de hasta 15 kg}
    cite: &small {source: rd-919, clause: "ITC-ICG 06, 2.1", evidence: primary}
    each: {group: small_cylinders}
    measure: sum((each.count + each.spare) * each.mass for each in small_cylinders)
    at_most: 300 kg

  # Separate groups may be in separate dwellings, which a file does not say.
  - id: small-cylinders-indoors
    topic: siting
    title: {en: Cylinders connected indoors, es: Botellas conectadas en el interior}
    cite: *small
    each: {group: small_cylinders}
    when: group.location == "indoor"
    measure: between(group.count, sum(each.count for each in small_cylinders if each.location == "indoor"))
    at_most: "2"

  - id: cabinet-vent
    topic: siting
    title: {en: Vent of the cylinders' cabinet, es: Ventilación del armario de las botellas}
    cite: *small
    each: {group: small_cylinders}
    when: group.has_enclosure
    measure: group.enclosure.vent_area
    more_than: group.enclosure.wall_area / 100

  - id: indoor-shutoff
    topic: piping
    title:
      en: With the cylinders outside, there is a shut-off valve indoors
      es: Con las botellas en el exterior, hay una llave de corte en el interior
    cite: *small
    each: {group: small_cylinders}
    when: group.location != "indoor" and any(not appliance.outdoors for appliance in appliances)
    require: group.indoor_shutoff
    fix: {en: Fit a shut-off valve indoors., es: Instale una llave de corte en el interior.}

  - id: large-cylinders-total
    topic: siting
    title: {en: Gas stored with cylinders of over 15 kg, es: Gas almacenado con botellas de más de 15 kg}
    cite: &large {source: rd-919, clause: "ITC-ICG 06, 2.2", evidence: primary}
    each: {group: large_cylinders}
    measure: gas_in_cylinders
    at_most: 1000 kg

  - id: cylinders-filled-on-site
    topic: siting
    title:
      en: The cylinders are exchanged; those filled on site follow ITC-ICG 03
      es: Las botellas se sustituyen; las que se llenan en el sitio siguen la ITC-ICG 03
    cite: *large
    each: {group: large_cylinders}
    require: not group.filled_on_site or judgement()

  - id: manifold
    topic: piping
    title:
      en: The manifold has check valves, and a changeover if there is a reserve bank
      es: El colector tiene válvulas de retención, e inversor si hay batería de reserva
    cite: *large
    each: {group: large_cylinders}
    require: group.check_valves and (group.changeover or not answers.reserve_bank)
    fix: {en: Fit what is missing., es: Instale lo que falte.}

  - id: large-cylinders-indoors
    topic: siting
    title:
      en: Cylinders of over 15 kg are indoors only in a large, ventilated room
      es: Las botellas de más de 15 kg solo están en el interior en un local grande y ventilado
    cite: &indoors {source: rd-919, clause: "ITC-ICG 06, 2.2.2", evidence: primary}
    each: {group: large_cylinders}
    when: group.location == "indoor"
    require: >-
      gas_in_cylinders <= 70 kg and group.room.volume > 1000 m3 and group.room.area >= 150 m2
      and group.room.low_vent >= group.room.area / 15
    fix: {en: "Move {subject} to a hut outdoors.", es: "Traslade {subject} a una caseta en el exterior."}

  # Cuadro 2 has a column for a small battery without a hut, and none for a large one.
  - id: hut
    topic: siting
    title: {en: A battery of over 70 kg stands in a hut, es: Una batería de más de 70 kg está en una caseta}
    cite: *indoors
    each: {group: large_cylinders}
    when: group.location != "indoor" and gas_in_cylinders > 70 kg
    require: group.has_enclosure
    fix: {en: "Build a ventilated, non-combustible hut.", es: Construya una caseta incombustible y ventilada.}

  - id: hut-construction
    topic: siting
    title:
      en: The hut is non-combustible, drains outwards and keeps outsiders out
      es: La caseta es incombustible, desagua hacia fuera e impide el acceso a extraños
    cite: &hut {source: rd-919, clause: "ITC-ICG 06, 2.2.3", evidence: primary}
    each: {group: cylinder_huts}
    require: group.enclosure.noncombustible and group.enclosure.drains_outwards and group.protected
    fix:
      en: Build it of class A2-s3,d0 material with its floor sloping outwards, and lock it if outsiders can reach it.
      es: Constrúyala con material A2-s3,d0 y el suelo inclinado hacia fuera, y ciérrela con llave si es accesible a extraños.

  - id: hut-vent-area
    topic: siting
    title: {en: Area of the hut's vents, es: Superficie de ventilación de la caseta}
    cite: *hut
    each: {group: cylinder_huts}
    measure: group.enclosure.vent_area
    at_least: group.enclosure.floor_area / 10 * (2 if group.enclosure.recessed else 1)

  - id: hut-vent-position
    topic: siting
    title: {en: Gap from the hut's vents to its floor and top, es: Distancia de las rejillas al suelo y al techo de la caseta}
    cite: *hut
    each: {group: cylinder_huts}
    measure: group.enclosure.vent_height
    at_most: 15 cm

  # More than 70 kg may not be indoors at all, so there the location settles nothing.
  - id: cylinder-extinguishers
    topic: extinguishers
    title: {en: Extinguishers of 21A-113B for the cylinders, es: Extintores de eficacia 21A-113B para las botellas}
    cite: {source: rd-919, clause: {en: "ITC-ICG 06, 2.2.2 and 2.2.3", es: "ITC-ICG 06, 2.2.2 y 2.2.3"}, evidence: primary}
    each: {group: large_cylinders}
    when: gas_in_cylinders > 350 kg or gas_in_cylinders <= 70 kg and group.location == "indoor"
    measure: count(each for each in extinguishers if meets(each.rating, "21A-113B"))
    at_least: "2"
    fix: {en: "Provide {shortfall} more, rated 21A-113B or better.", es: "Añada {shortfall} más, de eficacia 21A-113B o superior."}

  - id: extinguishers-outside-hut
    topic: siting
    title: {en: The extinguishers are outside the hut, es: Los extintores están fuera de la caseta}
    cite: *hut
    each: {group: cylinder_huts}
    when: gas_in_cylinders > 350 kg
    require: answers.extinguishers_outside_hut
    fix: {en: Hang them outside the hut., es: Cuélguelos fuera de la caseta.}

  - id: cylinder-pipework-test
    topic: pressure-test
    title: {en: Test pressure of pipes fed from cylinders, es: Presión de prueba de las tuberías alimentadas por botellas}
    cite: {source: rd-919, clause: "ITC-ICG 06, 3.3", evidence: primary}
    each: {pipe: pipes, test: pipe.tests}
    when: fed_from_cylinders
    measure: test.pressure
    at_least: 1.5 * pipe.pressure
    fix: {en: "Test {subject} again at {required} or more.", es: "Repita la prueba de {subject} a {required} o más."}

not_covered:
  - what: {en: cylinders of 3 kg or less, es: botellas de 3 kg o menos}
    why: {en: ITC-ICG 06 does not apply to them., es: La ITC-ICG 06 no se les aplica.}
  - what: {en: shape of vents and cylinder changes, es: forma de las rejillas y cambio de botellas}
    why: {en: A file does not describe them., es: El archivo no los describe.}
