define:
  flueless_input:
    title: {en: heat input of the room's type A appliances, es: potencia de los artefactos tipo A del local}
    of: {room: room}
    value: sum(each.heat_input * each.count for each in room.appliances if each.type == "A")
  has_flueless:
    title: {en: the room has a type A appliance, es: el local tiene algún artefacto tipo A}
    of: {room: room}
    value: any(each.type == "A" for each in room.appliances)
  burns_room_air:
    title: {en: an appliance burns the room's air, es: algún artefacto toma el aire del local}
    of: {room: room}
    value: any(each.type != "C" for each in room.appliances)

rules:
  - id: bathroom-appliance
    topic: appliances
    title: {en: No gas appliance is in a bathroom, es: Ningún artefacto a gas está en un baño}
    cite: &art-98 {source: acuerdo, clause: Art. 98, evidence: primary}
    editions: [2010]
    each: {appliance: appliances}
    require: appliance.outdoors or appliance.room.kind != "bathroom"
    fix: &move-out {en: "Move {subject} out of that room.", es: "Saque {subject} de ese local."}

  - id: bedroom-appliance
    topic: appliances
    title: {en: Only a room-sealed space heater is in a bedroom, es: En dormitorios solo hay calefactores estancos}
    cite: *art-98
    editions: [2010]
    each: {appliance: appliances}
    when: not appliance.outdoors and appliance.room.kind == "bedroom"
    require: appliance.type == "C" and appliance.purpose == "space-heating"
    fix: *move-out

  - id: basement-appliance
    topic: appliances
    title:
      en: An appliance is in a basement only for want of another place, and with gas detectors
      es: Un artefacto solo va en sótano si no hay otro lugar, y con detectores de gas
    cite: {source: acuerdo, clause: Art. 96, evidence: primary}
    editions: [2010]
    each: {appliance: appliances}
    when: not appliance.outdoors and appliance.room.kind == "basement"
    require: appliance.room.gas_detection and judgement()
    fix:
      en: "Move {subject} above ground. If that cannot be done, fit detectors that shut off the gas from outside the room."
      es: "Saque {subject} del sótano. Si no es posible, instale detectores que corten el gas desde fuera del local."

  - id: home-water-heater
    topic: appliances
    title: {en: A home's water heater is outdoors or room-sealed, es: El calefón de la vivienda está en el exterior o es estanco}
    cite: {source: acuerdo, clause: "Arts. 97, 144", evidence: primary}
    editions: [2010]
    each: {appliance: appliances}
    when: use == "residential" and appliance.purpose == "water-heating"
    # Art. 97 allows type B indoors, and Art. 144 does not.
    require: appliance.outdoors or appliance.type == "C" or (appliance.type == "B" and judgement())
    fix:
      en: "Move {subject} to its own recess outdoors, or change it for a room-sealed one."
      es: "Lleve {subject} a un nicho propio en el exterior, o cámbielo por uno estanco."

  - id: flame-failure
    topic: appliances
    title: {en: A type B or C appliance has a flame failure device, es: El artefacto tipo B o C tiene seguridad por falta de llama}
    cite: &art-95 {source: acuerdo, clause: Art. 95, evidence: primary}
    editions: [2010]
    each: {appliance: appliances}
    when: appliance.type != "A"
    require: appliance.flame_failure_device
    fix: &fit-device {en: "Fit one to {subject}, or replace the appliance.", es: "Instálela en {subject}, o sustituya el artefacto."}

  - id: industrial-flame-failure
    topic: appliances
    title:
      en: An unattended industrial appliance has a flame failure device
      es: El artefacto industrial sin vigilancia tiene seguridad por falta de llama
    cite: {source: acuerdo, clause: Art. 100, evidence: primary}
    editions: [2010]
    each: {appliance: appliances}
    when: use == "industrial" and appliance.purpose != "cooking" and not appliance.supervised
    require: appliance.flame_failure_device
    fix: *fit-device

  - id: appliance-flue
    topic: appliances
    title: {en: "Indoors, a type B or C appliance has its flue", es: "En interiores, el artefacto tipo B o C tiene su ducto de evacuación"}
    cite: *art-95
    editions: [2010]
    each: {appliance: appliances}
    when: appliance.type != "A" and not appliance.outdoors
    require: appliance.flue == "sound" or (appliance.flue == "faulty" and judgement())
    fix: {en: "Connect {subject} to a sound flue.", es: "Conecte {subject} a un ducto de evacuación en buen estado."}

  - id: room-volume
    topic: appliances
    title: {en: Volume of a room with type A appliances, es: Volumen del local con artefactos tipo A}
    cite: {source: acuerdo, clause: Art. 101, evidence: primary}
    editions: [2010]
    each: {room: rooms}
    when: has_flueless(room)
    measure: room.volume
    # The article's two rows meet at 16 kW.
    at_least: max(8 m3, (flueless_input(room) / 1 kW - 8) * 1 m3)
    fix:
      en: "Enlarge {subject} by {shortfall}, or use flued appliances."
      es: "Amplíe {subject} en {shortfall}, o use artefactos con ducto de evacuación."

  - id: forced-ventilation
    topic: appliances
    title: {en: A room with a large type A load has forced ventilation, es: El local con mucha potencia tipo A tiene ventilación forzada}
    cite: {source: acuerdo, clause: Art. 102, evidence: primary}
    editions: [2010]
    each: {room: rooms}
    when: flueless_input(room) > 30 kW
    require: room.forced_ventilation
    fix: {en: "Fit mechanical extraction in {subject}.", es: "Instale extracción mecánica en {subject}."}

  - id: room-vents
    topic: appliances
    title: {en: The room has a low and a high vent to the outside, es: El local tiene ventilación inferior y superior al exterior}
    cite: {source: acuerdo, clause: Art. 104, evidence: primary}
    editions: [2010]
    each: {room: rooms}
    when: burns_room_air(room)
    require: room.low_vent > 0 cm2 and room.high_vent > 0 cm2
    fix: {en: "Open the vent that {subject} lacks.", es: "Abra la ventilación que le falta a {subject}."}

  - id: home-vent-area
    topic: appliances
    title: {en: Area of each grille in a home, es: Superficie de cada rejilla en una vivienda}
    cite: &art-143 {source: acuerdo, clause: Art. 143, evidence: primary}
    editions: [2010]
    each: {room: rooms}
    when: &home-room use == "residential" and burns_room_air(room)
    measure: min(room.low_vent, room.high_vent)
    # A round grille of 4 inches has 81 cm2. The article does not say that a smaller room may have less than one.
    at_least: 81 cm2 * between(room.volume / 16 m3, max(1, room.volume / 16 m3))
    fix: {en: "Open each grille to {required}.", es: "Amplíe cada rejilla a {required}."}

  - id: home-low-vent
    topic: appliances
    title: {en: Gap from the floor to a home's low grille, es: Distancia del piso a la rejilla inferior en una vivienda}
    cite: *art-143
    editions: [2010]
    each: {room: rooms}
    when: *home-room
    measure: room.low_vent_gap
    at_most: 15 cm
    fix: {en: "Lower the grille by {shortfall}.", es: "Baje la rejilla {shortfall}."}

  - id: home-high-vent
    topic: appliances
    title: {en: Gap from the ceiling to a home's high grille, es: Distancia del techo a la rejilla superior en una vivienda}
    cite: *art-143
    editions: [2010]
    each: {room: rooms}
    when: *home-room
    measure: room.high_vent_gap
    at_most: 40 cm
    fix: {en: "Raise the grille by {shortfall}.", es: "Suba la rejilla {shortfall}."}

  - id: hose-length
    topic: appliances
    title: {en: Length of an appliance's hose, es: Longitud de la manguera del artefacto}
    cite: &hoses {source: nec, clause: 2.1.1.1.2, evidence: unconfirmed}
    editions: [2010]
    each: {appliance: appliances}
    when: appliance.has_hose
    measure: appliance.hose.length
    at_most: 2 m
    fix: &extend-pipe {en: "Bring rigid pipe nearer to {subject}.", es: "Acerque la tubería rígida a {subject}."}

  - id: hose-route
    topic: appliances
    title: {en: "The hose is in sight, within one room", es: "La manguera va a la vista, en un solo local"}
    cite: *hoses
    editions: [2010]
    each: {appliance: appliances}
    when: appliance.has_hose
    require: appliance.hose.in_one_room
    fix: *extend-pipe

not_covered:
  - what: {en: vent area for each kW, es: superficie de ventilación por kW}
    why:
      en: Acuerdo 01257 refers it to clause 7.14.1 of the standard, which was not read.
      es: El Acuerdo 01257 la remite al apartado 7.14.1 de la norma, que no se leyó.
    editions: [2010]
  - what: {en: the recess of an outdoor water heater, es: el nicho del calefón exterior}
    why:
      en: A file does not record it. Check on site that concrete parts it from the cylinder, as Art. 144 asks.
      es: El archivo no lo recoge. Compruebe en obra que el hormigón lo separa del cilindro, como pide el Art. 144.
    editions: [2010]
