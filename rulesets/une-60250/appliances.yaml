# The anomalies of a periodic check, parts 12 and 13 of UNE 60670. The sources list only some of them.
define:
  draws_room_air:
    title: {en: the appliance is of type A or B, es: el aparato es de tipo A o B}
    of: {appliance: appliance}
    value: appliance.type in ("A", "B")
  flued_appliances:
    title: {en: flued appliances indoors, es: aparatos conducidos en el interior}
    value: '[appliance for appliance in appliances if appliance.type in ("B", "C") and not appliance.outdoors]'
  rooms_in_use:
    title: {en: rooms with appliances, es: locales con aparatos}
    value: "[room for room in rooms if any(true for appliance in room.appliances)]"

rules:
  - id: bedroom-or-bathroom
    topic: appliances
    title:
      en: No type A or B appliance is in a bedroom or bathroom
      es: No hay aparatos de tipo A o B en dormitorios ni baños
    cite: &anomalies {source: une-60670, evidence: secondary, seen_in: guide}
    each: {appliance: appliances}
    when: draws_room_air(appliance) and not appliance.outdoors
    require: appliance.room.kind not in ("bedroom", "bathroom")
    severity: principal
    fix: {en: "Move {subject}, or replace it with a room-sealed one.", es: "Traslade {subject}, o sustitúyalo por un aparato estanco."}

  - id: flue
    topic: appliances
    title: {en: A flued appliance has a sound flue, es: El aparato conducido tiene su conducto de evacuación en buen estado}
    cite: *anomalies
    each: {appliance: flued_appliances}
    require: appliance.flue == "sound"
    severity: principal
    fix: {en: "Give {subject} a rising flue that ends in a cowl.", es: "Dote a {subject} de un conducto ascendente y con deflector."}

  - id: shared-flue
    topic: appliances
    title: {en: No extractor shares the chimney of a type B appliance, es: Ningún extractor comparte chimenea con un aparato de tipo B}
    cite: *anomalies
    each: {room: rooms}
    when: any(appliance.type == "B" for appliance in room.appliances)
    require: not room.shared_flue
    severity: principal
    fix: {en: Give the extractor a duct of its own., es: Dote al extractor de un conducto propio.}

  - id: room-ventilation
    topic: appliances
    title: {en: Vents of a room with a type A or B appliance, es: Ventilación de un local con aparatos de tipo A o B}
    cite: *anomalies
    each: {room: rooms}
    when: any(draws_room_air(appliance) for appliance in room.appliances)
    measure: room.low_vent + room.high_vent
    at_least: 125 cm2
    severity: secondary
    fix: {en: "Open {shortfall} more of vents to the outside.", es: "Abra {shortfall} más de ventilación al exterior."}

  - id: hose-clear-of-heat
    topic: appliances
    title: {en: The hose is clear of hot parts, es: El tubo flexible no toca partes calientes}
    cite: *anomalies
    each: {appliance: appliances}
    when: appliance.has_hose
    require: appliance.hose.clear_of_heat
    severity: principal
    fix: {en: "Reroute the hose of {subject}.", es: "Aparte del calor el tubo flexible de {subject}."}

  - id: hose-undamaged
    topic: appliances
    title: {en: The hose is undamaged, es: El tubo flexible no tiene daños}
    cite: {source: une-60670, evidence: unconfirmed}
    each: {appliance: appliances}
    when: appliance.has_hose
    require: appliance.hose.sound
    severity: principal
    fix: &new-hose {en: "Replace the hose of {subject}.", es: "Sustituya el tubo flexible de {subject}."}

  - id: hose-in-date
    topic: appliances
    title: {en: Expiry of the hose, es: Caducidad del tubo flexible}
    cite: *anomalies
    each: {appliance: appliances}
    when: appliance.has_hose
    measure: date
    at_most: appliance.hose.expires
    severity: secondary
    fix: *new-hose

  - id: spare-outlets
    topic: appliances
    title: {en: "Unused appliance valves are shut, sealed and capped", es: "Las llaves de aparato sin uso están cerradas, precintadas y taponadas"}
    cite: *anomalies
    when: any(true for pipe in pipes)
    require: records.spare_outlets_capped
    severity: principal
    fix: {en: "Shut, seal and cap them.", es: "Ciérrelas, precíntelas y tapónelas."}

  - id: room-co-dangerous
    topic: appliances
    title: {en: CO in the room is not at a dangerous level, es: El CO ambiente no alcanza un nivel peligroso}
    cite: *anomalies
    each: {room: rooms_in_use}
    measure: room.co
    at_most: 50 ppm
    severity: principal
    fix: &room-air {en: "Service the appliances in {subject} and check its ventilation.", es: "Revise los aparatos y la ventilación de {subject}."}

  - id: room-co-raised
    topic: appliances
    title: {en: CO in the room is not raised, es: El CO ambiente no es elevado}
    cite: *anomalies
    each: {room: rooms_in_use}
    when: room.co <= 50 ppm
    measure: room.co
    less_than: 15 ppm
    severity: secondary
    fix: *room-air

  - id: flue-co-dangerous
    topic: appliances
    title: {en: CO in the flue is not at a dangerous level, es: El CO en los humos no alcanza un nivel peligroso}
    cite: *anomalies
    each: {appliance: flued_appliances}
    measure: appliance.flue_co
    at_most: 1000 ppm
    severity: principal
    fix: &burner {en: "Service the burner of {subject}.", es: "Revise el quemador de {subject}."}

  - id: flue-co-raised
    topic: appliances
    title: {en: CO in the flue is not raised, es: El CO en los humos no es elevado}
    cite: *anomalies
    each: {appliance: flued_appliances}
    when: appliance.flue_co <= 1000 ppm
    measure: appliance.flue_co
    less_than: 500 ppm
    severity: secondary
    fix: *burner

  - id: sampling-point
    topic: appliances
    title: {en: The flue has a sampling point, es: El conducto de evacuación tiene toma de muestras}
    cite: *anomalies
    each: {appliance: flued_appliances}
    require: appliance.sampling_point
    severity: secondary
    fix: {en: "Fit a sampling point to the flue of {subject}.", es: "Instale una toma de muestras en el conducto de {subject}."}

not_covered:
  - what: {en: room volume and vents by power, es: volumen del local y ventilación según la potencia}
    why: {en: Only the least area of vent was found., es: Solo se encontró la superficie mínima de ventilación.}
  - what: {en: other anomalies of UNE 60670, es: otras anomalías de UNE 60670}
    why:
      en: >-
        The sources list them in part or without limits: regulating stations, main valves, meter rooms, extractors and
        gas detection. Every leak is taken as principal, as for LPG; natural gas grades leaks by their rate.
      es: >-
        Las fuentes las recogen en parte o sin límites: estaciones de regulación, llaves generales, recintos de
        contadores, extractores y detección de gas. Toda fuga se toma como principal, como en GLP; en gas natural
        depende del caudal.
  - what: {en: boiler rooms over 70 kW, es: salas de calderas de más de 70 kW}
    why: {en: "They follow UNE 60601, which this pack does not hold.", es: "Se rigen por UNE 60601, que no se incluye."}
