define:
  is_small:
    title: {en: the cylinders are of 15 kg or less, es: los cilindros son de 15 kg o menos}
    of: {group: cylinders}
    value: group.mass <= 15 kg
  is_large:
    title: {en: the cylinders are of 45 kg or more, es: los cilindros son de 45 kg o más}
    of: {group: cylinders}
    value: group.mass >= 45 kg
  small_in_use:
    title: {en: 15 kg cylinders in operation, es: cilindros de 15 kg en operación}
    value: sum(group.count for group in cylinders if is_small(group))
  large_in_use:
    title: {en: 45 kg cylinders in operation, es: cilindros de 45 kg en operación}
    value: sum(group.count for group in cylinders if is_large(group))
  # One small cylinder feeding an appliance is no battery, and may fall outside the standard altogether.
  single_small_cylinder:
    title: {en: only one small cylinder is connected, es: solo hay un cilindro pequeño conectado}
    value: small_in_use == 1 and large_in_use == 0
  in_flats:
    title: {en: the file says that the building has several dwellings, es: el archivo indica que el edificio tiene varias viviendas}
    value: not single_family if stated(single_family) else stated(flats)
  historic_shop:
    title: {en: it is a shop in a historic centre, es: es un local comercial del centro histórico}
    value: use == "commercial" and site.historic_centre

questions:
  cylinders_sheltered:
    en: the cylinders are under cover, ventilated, and away from storerooms, meter boards and escape routes
    es: los cilindros están a cubierto, ventilados y lejos de bodegas, tableros de medidores y vías de evacuación

rules:
  - id: cylinder-size
    topic: siting
    title: {en: Cylinders of a size that the regulation does not name, es: Cilindros de un tamaño que el reglamento no nombra}
    cite: {source: acuerdo, clause: "Arts. 84, 85", evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    when: not is_small(group) and group.mass != 45 kg
    require: judgement()

  - id: large-cylinders
    topic: siting
    title: {en: 45 kg cylinders in operation on the site, es: Cilindros de 45 kg en operación en el sitio}
    cite: {source: acuerdo, clause: Art. 85 b, evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    when: is_large(group)
    measure: large_in_use
    at_most: 6
    fix: &fewer {en: "Connect no more than {required}, or install a tank.", es: "No conecte más de {required}, o instale un tanque."}

  - id: small-cylinders
    topic: siting
    title: {en: 15 kg cylinders in operation in one battery, es: Cilindros de 15 kg en operación en una batería}
    cite: &art-84b {source: acuerdo, clause: Art. 84 b, evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    when: is_small(group)
    measure: group.count
    at_most: 3
    relaxed:
      - title: {en: three for each flat that shares it, es: tres por cada departamento que la comparte}
        when: use == "residential" and in_flats
        to: 3 * min(flats, 4)
        last_resort: true
    fix: *fewer

  - id: small-cylinders-in-building
    topic: siting
    title: {en: "15 kg cylinders in operation, three for each dwelling", es: "Cilindros de 15 kg en operación, tres por vivienda"}
    cite: *art-84b
    editions: [2010]
    when: use == "residential" and count(group for group in cylinders if is_small(group)) > 1
    measure: small_in_use
    at_most: 3 * (1 if single_family else max(1, flats))
    fix: *fewer

  - id: small-cylinders-flats
    topic: siting
    title: {en: Flats in a building fed from 15 kg cylinders, es: Departamentos de un edificio abastecido con cilindros de 15 kg}
    cite: *art-84b
    editions: [2010]
    each: {group: cylinders}
    when: is_small(group) and use == "residential" and not single_family
    measure: flats
    at_most: 4
    fix: &change-storage {en: Change to 45 kg cylinders or a tank., es: Cambie a cilindros de 45 kg o a un tanque.}

  - id: small-cylinders-use
    topic: siting
    title: {en: 15 kg cylinders serve only dwellings, es: Los cilindros de 15 kg solo abastecen viviendas}
    # The article says only that it does not apply to commerce, services or industry.
    cite: {source: acuerdo, clause: Art. 84 b, evidence: unconfirmed}
    editions: [2010]
    each: {group: cylinders}
    when: is_small(group)
    require: >-
      use == "residential" or (stated(site.historic_centre) and historic_shop) or (single_small_cylinder and judgement())
    fix: *change-storage

  - id: historic-centre-cylinders
    topic: siting
    title:
      en: A shop in a historic centre has three 15 kg cylinders at most, or two of 45 kg and two spares
      es: Un local del centro histórico tiene como máximo tres cilindros de 15 kg, o dos de 45 kg y dos de reserva
    cite: {source: acuerdo, clause: Art. 85, evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    when: historic_shop
    require: >-
      (small_in_use <= 3 and large_in_use == 0)
      or (small_in_use == 0 and large_in_use <= 2 and sum(each.spare for each in cylinders) <= 2)
    fix: {en: Remove the cylinders in excess., es: Retire los cilindros sobrantes.}

  - id: cylinder-location
    topic: siting
    title: {en: Cylinders stand outside the building, es: Los cilindros están fuera de la edificación}
    cite: {source: acuerdo, clause: "Arts. 84 d, 85 c, 85 e", evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    # NEC-SB-IG lets one cylinder stay indoors in a remodelled building, with approval.
    require: >-
      group.location in ("outdoor", "rooftop")
      or (group.location == "indoor" and single_small_cylinder and judgement())
    fix: {en: "Move {subject} outdoors, above ground level.", es: "Saque {subject} al exterior, sobre el nivel del suelo."}

  - id: cylinder-room-vents
    topic: siting
    title: {en: Low and high vents of a room that holds a cylinder, es: Ventilación inferior y superior del local con un cilindro}
    cite: {source: nec, clause: 2.1.1.1.1, evidence: unconfirmed}
    editions: [2010]
    each: {group: cylinders}
    when: group.location == "indoor"
    measure: min(group.room.low_vent, group.room.high_vent)
    at_least: 200 cm2
    fix: {en: "Open each vent to {required}.", es: "Amplíe cada abertura a {required}."}

  - id: cabinet-material
    topic: siting
    title: {en: The cylinders' cabinet is non-combustible, es: El gabinete de los cilindros es incombustible}
    cite: &cabinet {source: acuerdo, clause: "Arts. 84 d, 85 d", evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    when: group.has_enclosure
    require: group.enclosure.noncombustible
    fix: {en: Rebuild it in masonry or metal., es: Constrúyalo de mampostería o metal.}

  - id: cabinet-vents
    topic: siting
    title: {en: Low vents of the cylinders' cabinet, es: Ventilación inferior del gabinete de los cilindros}
    cite: *cabinet
    editions: [2010]
    each: {group: cylinders}
    when: group.has_enclosure
    measure: group.enclosure.vent_area
    at_least: group.enclosure.floor_area / 100
    fix: {en: "Open {shortfall} more near the floor.", es: "Abra {shortfall} más junto al piso."}

  - id: spare-cylinders
    topic: siting
    title: {en: "Spares stand upright, ventilated and apart", es: "Los cilindros de reserva están verticales, ventilados y aparte"}
    cite: {source: acuerdo, clause: "Arts. 84 d, 85 f", evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    when: group.spare > 0
    require: group.upright and group.spares_apart
    fix:
      en: Stand them in a ventilated place, away from those connected.
      es: Colóquelos de pie en un lugar ventilado, separados de los conectados.

  - id: cylinder-protection
    topic: siting
    title: {en: Cylinders are safe from water and tampering, es: Los cilindros están protegidos del agua y de manipulaciones}
    cite: {source: acuerdo, clause: "Arts. 84 d, 85 g", evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    require: group.protected
    fix: {en: "Put {subject} under a roof and behind a lock.", es: "Ponga {subject} bajo techo y con cerradura."}

  - id: home-cylinders
    topic: siting
    title: {en: A home's 15 kg cylinders are sheltered and out of the way, es: Los cilindros de 15 kg de la vivienda están a cubierto y apartados}
    cite: {source: acuerdo, clause: Art. 142, evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    when: is_small(group) and use == "residential"
    require: answers.cylinders_sheltered
    fix:
      en: "Move {subject} to a covered, airy place, away from storerooms, meter boards and escape routes."
      es: "Lleve {subject} a un lugar cubierto y ventilado, lejos de bodegas, tableros de medidores y vías de evacuación."

  - id: cylinder-relief
    topic: tank
    title: {en: The valve of a 45 kg cylinder has a pressure relief, es: La válvula del cilindro de 45 kg tiene alivio de presión}
    cite: {source: acuerdo, clause: Art. 85 a, evidence: primary}
    editions: [2010]
    each: {group: cylinders}
    when: is_large(group)
    require: group.relief_valve
    fix: {en: Exchange them for cylinders with a certified industrial valve., es: Cámbielos por cilindros con válvula industrial certificada.}

  - id: cylinder-regulator
    topic: piping
    title: {en: Cylinders deliver through a regulator, es: Los cilindros entregan el gas a través de un regulador}
    cite: {source: nec, evidence: unconfirmed}
    editions: [2010]
    each: {group: cylinders}
    require: count(regulators) > 0
    fix: {en: Fit a regulator to NTE INEN 1682., es: Instale un regulador conforme a la NTE INEN 1682.}

  - id: cylinders-1999
    topic: siting
    title: {en: "Storage in cylinders, of which the thesis quotes nothing", es: "Almacenamiento en cilindros, del que la tesis no cita nada"}
    cite: {source: inen-1999, evidence: unconfirmed}
    editions: [1999]
    each: {group: cylinders}
    require: judgement()

not_covered:
  - what: {en: when a manifold becomes compulsory, es: cuándo es obligatorio un sistema centralizado}
    why:
      en: A press report says above three cylinders or three appliances, of restaurants only and with no clause.
      es: Una nota de prensa dice que con más de tres cilindros o tres puntos de consumo, solo para restaurantes y sin citar apartado.
    editions: [2010]
  - what: {en: the standards to which cylinders and their valves are made, es: las normas de fabricación de los cilindros y sus válvulas}
    why:
      en: A file does not record them. Arts. 84 and 85 name NTE INEN 111, 113, 116 and 2143; check the markings on site.
      es: El archivo no las recoge. Los Arts. 84 y 85 citan las NTE INEN 111, 113, 116 y 2143; compruebe el marcado en obra.
    editions: [2010]
