tables:
  separations:
    title: {en: "Tabla 3, separation from other services", es: "Tabla 3, separación de otros servicios"}
    columns: [service, parallel, crossing]
    rows:
      - [hot-water,  3 cm,  1 cm]
      - [electrical, 3 cm,  1 cm]
      - [steam,      5 cm,  5 cm]
      - [flue,       60 cm, 60 cm]
    labels:
      service: {en: service, es: servicio}
      parallel: {en: parallel, es: en paralelo}
      crossing: {en: crossing, es: en cruce}
      hot-water: {en: hot water, es: agua caliente}
      electrical: {en: electrical, es: electricidad}
      steam: {en: steam, es: vapor}
      flue: {en: flue, es: conducto de humos}

define:
  is_copper:
    title: {en: the pipe is of copper, es: la tubería es de cobre}
    of: {pipe: pipe}
    value: pipe.material in ("copper-k", "copper-l", "copper-m", "copper")

rules:
  - id: pipe-material
    topic: piping
    title: {en: The pipe is of an accepted material, es: La tubería es de un material admitido}
    cite: {source: acuerdo, clause: "Arts. 56, 57", evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    # Copper of no stated type, rigid stainless steel and multilayer pipe are neither listed nor ruled out.
    require: >-
      pipe.material in ("steel-40", "steel-80", "copper-k", "copper-l", "csst", "polyethylene")
      or (pipe.material in ("copper", "stainless-steel", "pe-al-pe") and judgement())
    fix: &replace
      en: "Replace {subject} with copper of type K or L, or schedule 40 steel."
      es: "Sustituya {subject} por cobre tipo K o L, o por acero de cédula 40."

  - id: pipe-material-1999
    topic: piping
    title: {en: The pipe is of an accepted material, es: La tubería es de un material admitido}
    cite: &quoted {source: inen-1999, evidence: secondary, seen_in: thesis}
    editions: [1999]
    each: {pipe: pipes}
    # Only the clause on copper is quoted. The thesis rules out cast iron on the word of NFPA 54.
    require: >-
      pipe.material in ("copper-k", "copper-l")
      or (pipe.material != "copper-m" and unconfirmed(pipe.material != "cast-iron") and judgement())
    fix: {en: "Replace {subject} with copper of type K or L.", es: "Sustituya {subject} por cobre tipo K o L."}

  - id: polyethylene-buried
    topic: piping
    title: {en: "Polyethylene is buried, but for a short sleeved riser", es: "El polietileno va enterrado, salvo una subida corta con camisa"}
    cite: {source: acuerdo, clause: "Arts. 57, 65", evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.material == "polyethylene"
    require: pipe.route == "buried" or (pipe.route == "outdoor" and pipe.length <= 1.8 m and judgement())
    fix: *replace

  - id: copper-brazed
    topic: piping
    title: {en: Copper is not soft-soldered, es: El cobre no lleva soldadura blanda}
    cite: {source: inen-2010, evidence: unconfirmed}
    cite_in: {1999: {source: thesis, evidence: unconfirmed}}
    each: {pipe: pipes}
    when: is_copper(pipe)
    require: pipe.joints != "soldered"
    fix: {en: "Remake the joints of {subject} by brazing.", es: "Rehaga las uniones de {subject} con soldadura fuerte."}

  - id: threaded-fittings
    topic: piping
    title: {en: No threaded fitting is of cast iron, es: Ningún accesorio roscado es de hierro fundido}
    cite: {source: inen-2010, clause: 7.4.3 b.4, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.joints == "threaded"
    require: not pipe.cast_iron_fittings
    fix:
      en: Use fittings of steel, bronze, copper, or malleable or ductile iron.
      es: Use accesorios de acero, bronce, cobre, o hierro maleable o dúctil.

  - id: pipe-guard
    topic: piping
    title: {en: Soft pipe is guarded where it could be struck, es: La tubería blanda está protegida donde puede recibir golpes}
    cite: {source: acuerdo, clause: Art. 77, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.route != "buried" and (is_copper(pipe) or pipe.material in ("csst", "pe-al-pe"))
    require: pipe.guarded
    fix: {en: Cover it with 1.5 mm of steel sheet or 50 mm of mortar., es: "Cúbrala con chapa de acero de 1,5 mm o con 50 mm de mortero."}

  - id: pipe-supports
    topic: piping
    title: {en: Span between supports, es: Separación entre soportes}
    cite: {source: acuerdo, clause: Art. 58, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: &not-buried pipe.route != "buried"
    measure: pipe.support_spacing
    at_most: 1.5 m
    fix: {en: "Support {subject} every {required} or less.", es: "Sujete {subject} cada {required} o menos."}

  - id: pipe-above-floor
    topic: piping
    title: {en: Height of the pipe above the floor, es: Altura de la tubería sobre el piso}
    cite: {source: acuerdo, clause: "Art. 62, Tabla 3; Art. 64", evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: *not-buried
    measure: pipe.floor_clearance
    # The table says 5 cm, and the article 15 cm.
    at_least: between(5 cm, 15 cm)
    fix: {en: "Raise {subject} by {shortfall}.", es: "Eleve {subject} {shortfall}."}

  - id: pipe-off-wall
    topic: piping
    title: {en: "Gap to walls and ceilings, in commerce and industry", es: "Separación a paredes y techos, en comercio e industria"}
    cite: &tabla-3 {source: acuerdo, clause: "Art. 62, Tabla 3", evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: use != "residential" and pipe.route != "buried"
    measure: pipe.wall_clearance
    at_least: 1 cm
    fix: {en: "Stand {subject} off on brackets.", es: "Separe {subject} con soportes."}

  - id: service-separation
    topic: piping
    title: {en: Separation from other services, es: Separación de otros servicios}
    cite: *tabla-3
    editions: [2010]
    each: {pipe: pipes, service: pipe.clearances}
    when: pipe.route != "buried" and service.to != "other"
    measure: service.gap
    at_least: separations[service.to].crossing if service.crossing else separations[service.to].parallel
    fix: {en: "Move {subject} {shortfall} farther off.", es: "Aleje {subject} {shortfall} más."}

  - id: embedded-cover
    topic: piping
    title: {en: Mortar over an embedded pipe, es: Mortero sobre la tubería empotrada}
    cite: {source: acuerdo, clause: Art. 70, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.route != "buried" and pipe.embedded_length > 0 m
    measure: pipe.mortar_cover
    at_least: 20 mm
    fix: {en: "Add {shortfall} of mortar.", es: "Añada {shortfall} de mortero."}

  - id: forbidden-route
    topic: piping
    title: {en: The pipe crosses no forbidden space, es: La tubería no cruza espacios prohibidos}
    cite: {source: acuerdo, clause: "Arts. 73, 76, 78", evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    require: >-
      not any(space in ("bedroom", "bathroom", "stairs", "unventilated-basement", "air-duct", "chimney", "lift-shaft",
                        "service-duct", "transformer-room", "fuel-store") for space in pipe.passes_through)
    fix:
      en: >-
        Reroute {subject} clear of bedrooms, bathrooms, stairs, shafts, chimneys, unventilated basements, transformer
        rooms, fuel stores and ducts. Only a duct that ventilates a room using the same gas is excepted.
      es: >-
        Lleve {subject} fuera de dormitorios, baños, escaleras, huecos de ascensor, chimeneas, sótanos sin ventilar,
        cuartos de transformadores, bodegas de combustible y ductos. Solo se exceptúa el ducto que ventila un local que usa el mismo gas.

  - id: basement-crossing
    topic: piping
    title:
      en: Through a basement, the pipe is welded and in a sleeve vented outside
      es: En sótanos, la tubería va soldada y en camisa ventilada al exterior
    cite: {source: acuerdo, clause: "Arts. 67, 68, 72", evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: any(space in ("basement", "second-basement") for space in pipe.passes_through)
    require: pipe.joints in ("welded", "brazed") and pipe.ventilated_duct
    fix:
      en: "Weld {subject}, and run it in a sleeve 1.5 times as wide, vented outside."
      es: "Suelde {subject} y llévelo en una camisa de 1,5 veces su diámetro, ventilada al exterior."

  - id: false-ceiling-vent
    topic: piping
    title: {en: Vent of a false ceiling that the pipe crosses, es: Ventilación del cielo raso que cruza la tubería}
    cite: {source: acuerdo, clause: "Arts. 59, 69", evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: '"false-ceiling" in pipe.passes_through'
    measure: pipe.ceiling_vent
    at_least: 100 cm2
    fix: {en: "Open {shortfall} more in the ceiling.", es: "Abra {shortfall} más en el cielo raso."}

  - id: distribution-duct
    topic: piping
    title: {en: "Indoors, a line shared by several users has its own duct", es: "En interiores, la línea común a varios usuarios va en ducto propio"}
    cite: {source: acuerdo, clause: Art. 93, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.route == "indoor" and not single_family and pipe.stretch in ("service", "common")
    require: pipe.ventilated_duct
    fix: {en: "Run {subject} in a duct of its own.", es: "Lleve {subject} por un ducto exclusivo."}

  - id: pipe-depth
    topic: piping
    title: {en: Depth of a buried pipe, es: Profundidad de la tubería enterrada}
    cite: {source: acuerdo, clause: Art. 71, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: &buried pipe.route == "buried"
    measure: pipe.depth
    at_least: 80 cm if pipe.traffic else 60 cm
    relaxed:
      - title: {en: under bricks or a like cover, es: bajo ladrillo o protección similar}
        when: pipe.shielded
        to: 60 cm
        last_resort: true
      # Away from streets the article prints “3cm”, an evident slip, so the inspector decides.
      - title: {en: "so covered, away from streets", es: "con esa protección, fuera de las calles"}
        when: pipe.shielded and not pipe.traffic and judgement()
        to: 0 cm
        last_resort: true
    fix: {en: "Lay {subject} {shortfall} deeper.", es: "Entierre {subject} {shortfall} más."}

  - id: buried-separation
    topic: piping
    title: {en: Buried pipe to other services, es: Tubería enterrada a otros servicios}
    cite: &art-71c {source: acuerdo, clause: Art. 71 c, evidence: primary}
    editions: [2010]
    each: {pipe: pipes, service: pipe.clearances}
    when: pipe.route == "buried" and not service.guarded
    measure: service.gap
    at_least: 10 cm if service.crossing else 20 cm
    fix:
      en: "Move {subject} {shortfall} farther off, or part the two with a duct or a non-combustible guard."
      es: "Aleje {subject} {shortfall} más, o interponga un ducto o una protección incombustible."

  - id: marker-tape
    topic: piping
    title: {en: A warning tape lies over the buried pipe, es: Una cinta de señalización cubre la tubería enterrada}
    cite: *art-71c
    editions: [2010]
    each: {pipe: pipes}
    when: *buried
    require: pipe.marker_tape
    fix: {en: Lay a yellow tape reading “PELIGRO TUBERIA DE GAS”., es: Tienda una cinta amarilla con la leyenda «PELIGRO TUBERIA DE GAS».}

  - id: buried-steel
    topic: piping
    title: {en: Buried steel is coated and has cathodic protection, es: El acero enterrado tiene revestimiento y protección catódica}
    cite: {source: acuerdo, clause: Art. 66, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.route == "buried" and pipe.material in ("steel-10", "steel-40", "steel-80")
    require: pipe.coated and pipe.cathodic_protection
    fix: {en: "Give {subject} both protections.", es: "Dote a {subject} de ambas protecciones."}

  - id: pipe-colour
    topic: piping
    title: {en: Vapour piping is ochre yellow, es: La tubería de fase gaseosa es amarillo ocre}
    cite: &colours {source: acuerdo, clause: {en: "Arts. 62, 92, with NTE INEN 440", es: "Arts. 62, 92, con la NTE INEN 440"}, evidence: primary}
    cite_in: &colours-1999 {1999: {source: inen-440, evidence: secondary, seen_in: thesis}}
    each: {pipe: pipes}
    when: *not-buried
    # INEN 440 gives ochre to fuel gases and white to LPG. Only the thesis keeps white for the liquid.
    require: pipe.colour == "yellow" or (edition == "2010" and pipe.colour == "white" and judgement())
    fix: {en: "Paint {subject} ochre yellow.", es: "Pinte {subject} de amarillo ocre."}

  - id: liquid-line-colour
    topic: piping
    title: {en: Liquid piping is white, es: La tubería de fase líquida es blanca}
    cite: *colours
    cite_in: *colours-1999
    each: {line: liquid_lines}
    when: count(tanks) > 0 and line.route != "buried"
    require: line.colour == "white"
    fix: {en: "Paint {subject} white.", es: "Pinte {subject} de blanco."}

  - id: meter-label
    topic: piping
    title: {en: The meter's cabinet is marked, es: El gabinete del medidor está rotulado}
    cite: *quoted
    editions: [1999]
    each: {meter: meters}
    require: meter.labelled
    fix: {en: Mark it “GLP” in red., es: Rotúlelo con «GLP» en rojo.}

not_covered:
  - what:
      en: supports beside fittings, sleeve bores, valves above ceilings, contact with rebar and vents of common areas
      es: soportes junto a accesorios, diámetro de camisas, llaves sobre cielos rasos, contacto con armaduras y ventilación de áreas comunales
    why:
      en: A file does not record them. Check Arts. 58, 59, 67 to 70, 72, 74 and 79 of Acuerdo 01257 on site.
      es: El archivo no los recoge. Compruebe en obra los Arts. 58, 59, 67 a 70, 72, 74 y 79 del Acuerdo 01257.
    editions: [2010]
  - what: {en: height of pipes along walls, es: altura de las tuberías adosadas a paredes}
    why:
      en: Art. 58 words its 2 m as a permission, not as a limit.
      es: El Art. 58 redacta sus 2 m como un permiso, no como un límite.
    editions: [2010]
  - what: {en: "liquid lines, but for their colour", es: "tuberías de fase líquida, salvo su color"}
    why: {en: No limit was found., es: No se encontró ningún límite.}
