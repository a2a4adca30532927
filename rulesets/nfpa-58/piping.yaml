# Materials, routes and regulators, and lines that carry liquid.
tables:
  materials:
    title: {en: Piping materials, es: Materiales de las tuberías}
    # Blank: copper of no stated type, and a multilayer pipe that no source mentions.
    columns: [material, in_2020, in_2017, evidence]
    rows:
      - [steel-40,        true,  true,  secondary]
      - [steel-80,        true,  true,  secondary]
      - [steel-10,        false, false, secondary]
      - [stainless-steel, true,  false, secondary]
      - [csst,            true,  true,  unconfirmed]
      - [copper-k,        true,  true,  secondary]
      - [copper-l,        true,  true,  secondary]
      - [copper-m,        false, false, secondary]
      - [copper,          "-",   "-",   secondary]
      - [brass,           true,  true,  secondary]
      - [polyethylene,    true,  true,  secondary]
      - [pe-al-pe,        "-",   "-",   unconfirmed]
      - [aluminium,       false, false, unconfirmed]
      - [cast-iron,       false, false, secondary]
      - [pvc,             false, false, secondary]
      - [cpvc,            false, false, secondary]
      - [lead,            false, false, secondary]
      - [rubber,          false, false, secondary]
    labels:
      material: {en: material, es: material}
      in_2020: {en: in 2020, es: en 2020}
      in_2017: {en: in 2017, es: en 2017}
      steel-40: {en: steel 40, es: acero cédula 40}
      steel-80: {en: steel 80, es: acero cédula 80}
      steel-10: {en: steel 10, es: acero cédula 10}
      stainless-steel: {en: stainless steel, es: acero inoxidable}
      csst: {en: csst, es: acero inoxidable corrugado}
      copper-k: {en: copper k, es: cobre tipo K}
      copper-l: {en: copper l, es: cobre tipo L}
      copper-m: {en: copper m, es: cobre tipo M}
      copper: {en: copper, es: cobre}
      brass: {en: brass, es: latón}
      polyethylene: {en: polyethylene, es: polietileno}
      pe-al-pe: {en: pe al pe, es: multicapa}
      aluminium: {en: aluminium, es: aluminio}
      cast-iron: {en: cast iron, es: hierro fundido}
      pvc: {en: pvc, es: PVC}
      cpvc: {en: cpvc, es: CPVC}
      lead: {en: lead, es: plomo}
      rubber: {en: rubber, es: caucho}

define:
  least_cover:
    title: {en: least cover, es: profundidad mínima}
    of: {traffic: truth}
    value: 18 in if traffic else 12 in
  has_stage_before_second:
    title: {en: there is a first stage, es: hay una primera etapa}
    value: any(regulator.stage == "first" for regulator in regulators)
  has_stage_before_line:
    title: {en: there is a second stage, es: hay una segunda etapa}
    value: any(regulator.stage in ("second", "integral") for regulator in regulators)
  # The code excepts portable and outdoor cooking appliances. Whether these are such is the inspector's call.
  may_be_outdoor_cooking:
    title: {en: the load is only small outdoor cooking, es: el consumo es solo de pequeña cocción al aire libre}
    value: >-
      stated(appliances) and all(stated(each.outdoors) and each.outdoors for each in appliances)
      and installed_power <= 100000 Btu/h and judgement()

rules:
  - id: pipe-material
    topic: piping
    title: {en: The pipe is of a material that is allowed, es: La tubería es de un material admitido}
    cite: &osha {source: nfpa-58, evidence: secondary, seen_in: osha}
    each: {pipe: pipes}
    require: materials[pipe.material].in_2020 if edition == "2020" else materials[pipe.material].in_2017
    fix:
      en: Replace {subject} with Schedule 40 steel, type K or L copper or, if buried, polyethylene.
      es: Sustituya {subject} por acero cédula 40, cobre tipo K o L o, si va enterrada, polietileno.

  - id: no-soft-solder
    topic: piping
    title: {en: No joint is soft-soldered, es: Ninguna unión lleva soldadura blanda}
    cite: *osha
    each: {pipe: pipes}
    require: pipe.joints != "soldered"
    fix: &braze
      en: Braze the joints with a filler that melts above 1,000 °F (538 °C).
      es: Rehaga las uniones con soldadura fuerte, de punto de fusión superior a 538 °C (1000 °F).

  - id: no-cast-iron-fittings
    topic: piping
    title: {en: No fitting is of cast iron, es: Ningún accesorio es de hierro fundido}
    cite: *osha
    each: {pipe: pipes}
    when: pipe.joints in ("threaded", "flanged") or (stated(pipe.cast_iron_fittings) and pipe.cast_iron_fittings)
    # NFPA 54 tolerates some.
    require: not pipe.cast_iron_fittings or (under_nfpa_54(pipe) and judgement())
    fix: {en: Replace them with steel or malleable iron., es: Sustitúyalos por acero o fundición maleable.}

  - id: polyethylene-buried
    topic: piping
    title: {en: Polyethylene runs outdoors and buried, es: El polietileno va enterrado y por el exterior}
    cite: {source: nfpa-58, clause: "6.11", evidence: secondary, seen_in: trade}
    each: {pipe: pipes}
    when: pipe.material == "polyethylene"
    require: pipe.route == "buried"
    fix:
      en: Bury {subject} and bring it up in an anodeless riser, or replace it with metal.
      es: Entierre {subject} y sáquela a la superficie con un tallo de transición, o sustitúyala por tubo metálico.

  - id: tracer-wire
    topic: piping
    title: {en: A tracer wire follows buried polyethylene, es: Un hilo localizador acompaña al polietileno enterrado}
    cite: {source: nfpa-58, clause: "6.11", evidence: secondary, seen_in: irc}
    each: {pipe: pipes}
    when: pipe.material == "polyethylene" and pipe.route == "buried"
    require: pipe.tracer_wire
    fix: {en: "Lay a tracer wire along {subject}.", es: "Tienda un hilo localizador junto a {subject}."}

  - id: pipe-cover
    topic: piping
    title: {en: Cover over a buried pipe, es: Profundidad de una tubería enterrada}
    cite: &cover {source: nfpa-58, clause: "6.11", evidence: secondary, seen_in: trade}
    each: {pipe: pipes}
    # A shielded pipe may lie shallower, by how much was not seen.
    when: pipe.route == "buried" and (not pipe.shielded or judgement())
    measure: pipe.depth
    at_least: least_cover(pipe.traffic)

  - id: regulator-fitted
    topic: piping
    title: {en: A regulator stands between the storage and the appliances, es: Hay un regulador entre el almacenamiento y los aparatos}
    cite: &two-stage {source: nfpa-58, clause: "6.10.2", evidence: secondary, seen_in: trade}
    when: count(appliances) > 0
    require: count(regulators) > 0
    fix: &fit-two-stages
      en: Fit a first and a second stage, or an integral two-stage regulator.
      es: Instale una primera y una segunda etapa, o un regulador de dos etapas integradas.

  - id: two-stage-regulation
    topic: piping
    title: {en: Pressure falls to that of the appliances in two stages, es: La presión baja a la de los aparatos en dos etapas}
    cite: *two-stage
    each: {regulator: regulators}
    # A single stage is barred from fixed piping whatever it delivers, as at 37 mbar, which is just over 1/2 psig.
    when: regulator.outlet <= 0.5 psig or regulator.stage == "single"
    require: >-
      regulator.stage == "integral"
      or (regulator.stage == "second" and has_stage_before_second)
      or (regulator.stage == "line" and has_stage_before_line)
      or unconfirmed((stated(installed) and installed <= 1997-06-30) or may_be_outdoor_cooking)
    fix: *fit-two-stages

  - id: first-stage-outdoors
    topic: piping
    title: {en: The regulator at container pressure is outdoors, es: El regulador a presión de depósito está en el exterior}
    cite: {source: nfpa-58, clause: "6.10", evidence: secondary, seen_in: osha}
    each: {regulator: regulators}
    when: regulator.stage in ("first", "single", "integral")
    require: not regulator.indoor
    fix: {en: "Move {subject} outdoors.", es: "Traslade {subject} al exterior."}

  - id: first-stage-outlet
    topic: piping
    title: {en: Outlet pressure of a first stage, es: Presión de salida de la primera etapa}
    cite: {source: nfpa-58, clause: "6.10", evidence: unconfirmed}
    each: {regulator: regulators}
    when: regulator.stage == "first"
    measure: regulator.outlet
    at_most: 10 psig (0.69 bar)

  - id: regulator-connector
    topic: piping
    title: {en: Flexible connector from the container to its regulator, es: Conexión flexible del recipiente a su regulador}
    cite: {source: nfpa-58, evidence: secondary, seen_in: oregon}
    each: {regulator: regulators}
    when: regulator.stage in ("first", "single", "integral")
    measure: regulator.connector_length
    at_most: 60 in

  - id: liquid-outdoors
    topic: piping
    title: {en: No liquid is piped into a building, es: No entra fase líquida en ningún edificio}
    cite: {source: nfpa-58, clause: "6.11.1", evidence: secondary, seen_in: osha}
    each: {line: liquid_lines}
    # Buildings for industrial processes or for handling gas are excepted.
    require: line.route != "indoor" or (use == "industrial" and judgement())
    fix: {en: "Route {subject} outdoors.", es: "Lleve {subject} por el exterior."}

  - id: liquid-material
    topic: piping
    title: {en: The liquid line's material and joints are fit for liquid, es: El material y las uniones de la línea admiten fase líquida}
    cite: *osha
    each: {line: liquid_lines}
    require: >-
      (materials[line.material].in_2020 if edition == "2020" else materials[line.material].in_2017)
      and line.material not in ("polyethylene", "pe-al-pe", "csst") and line.joints != "soldered"
      and not (line.material == "steel-40" and line.joints not in ("welded", "flanged"))
    fix:
      en: Use Schedule 80 steel, welded Schedule 40, or brazed type K or L copper.
      es: Use acero cédula 80, cédula 40 soldado, o cobre tipo K o L con soldadura fuerte.

  - id: liquid-cover
    topic: piping
    title: {en: Cover over a buried liquid line, es: Profundidad de una línea de fase líquida enterrada}
    cite: *cover
    each: {line: liquid_lines}
    when: line.route == "buried"
    measure: line.depth
    at_least: least_cover(line.traffic)

  - id: liquid-test
    topic: piping
    title: {en: Test pressure of a liquid line, es: Presión de prueba de una línea de fase líquida}
    cite: {source: nfpa-58, clause: "6.16", evidence: secondary, seen_in: osha}
    each: {line: liquid_lines}
    measure: line.test_pressure
    at_least: line.pressure

  - id: hydrostatic-relief-highest
    topic: piping
    title: {en: Highest setting of a hydrostatic relief valve, es: Tarado máximo del alivio hidrostático}
    cite: *osha
    each: {line: liquid_lines}
    measure: line.hydrostatic_relief
    at_most: 500 psig

  - id: hydrostatic-relief-lowest
    topic: piping
    title: {en: Lowest setting of a hydrostatic relief valve, es: Tarado mínimo del alivio hidrostático}
    cite: {source: nfpa-58, evidence: unconfirmed}
    each: {line: liquid_lines}
    measure: line.hydrostatic_relief
    at_least: 400 psig

not_covered:
  - what: {en: ratings of piping components, es: especificaciones de los componentes}
    why:
      en: A file does not give the pressure rating of valves and fittings, nor the grade of pipe, tracer wire or brazing alloy.
      es: El archivo no da la presión nominal de válvulas y accesorios, ni la calidad del tubo, del hilo localizador o de la soldadura.
