tables:
  least_pressures:
    title: {en: Least pressure at the appliance's valve, es: Presión mínima en la llave del aparato}
    columns: [supply, pressure]
    rows:
      - [natural gas,         17 mbar]
      - [butane,              20 mbar]
      - [propane at 37 mbar,  25 mbar]
      - [propane at 50 mbar,  42.5 mbar]
    labels:
      supply: {en: supply, es: suministro}
      pressure: {en: pressure, es: presión}
      natural gas: {en: natural gas, es: gas natural}
      butane: {en: butane, es: butano}
      propane at 37 mbar: {en: propane at 37 mbar, es: propano a 37 mbar}
      propane at 50 mbar: {en: propane at 50 mbar, es: propano a 50 mbar}

define:
  shared_installation:
    title: {en: there is a shared installation, es: hay instalación común}
    value: serves_several_dwellings or use == "residential" and not single_family
  supply_of:
    title: {en: gas and nominal pressure, es: gas y presión nominal}
    of: {appliance: appliance}
    value: >-
      "natural gas" if gas.name == "natural-gas"
      else "butane" if gas.name == "butane"
      else "propane at 37 mbar" if appliance.pressure == 37 mbar
      else "propane at 50 mbar" if appliance.pressure == 50 mbar
      else "other"

rules:
  - id: pipe-condition
    topic: piping
    title: {en: The pipe is in good condition, es: La tubería está en buen estado}
    cite: {source: une-60670, evidence: secondary, seen_in: guide}
    each: {pipe: pipes}
    require: pipe.sound
    severity: secondary
    fix: {en: "Repair or replace {subject}.", es: "Repare o sustituya {subject}."}

  # The standard's list of materials was not seen, so any but the commonest is put to the inspector.
  - id: pipe-material
    topic: piping
    title: {en: "The pipe is of copper or steel, or of polyethylene underground", es: "La tubería es de cobre o acero, o de polietileno si va enterrada"}
    cite: {source: une-60670, evidence: unconfirmed}
    each: {pipe: pipes}
    require: >-
      pipe.material in ("copper", "copper-k", "copper-l", "copper-m", "steel-10", "steel-40", "steel-80", "stainless-steel")
      or pipe.material == "polyethylene" and pipe.route == "buried" or judgement()

  - id: gap-to-electrical
    topic: piping
    title: {en: Exposed pipe to electrical conduits, es: Tubería vista a canalizaciones eléctricas}
    cite: {source: rebt, clause: "ITC-BT-20, 2.1.1", evidence: primary}
    each: {pipe: pipes}
    when: pipe.route != "buried" and any(each.to == "electrical" for each in pipe.clearances)
    measure: min(each.gap for each in pipe.clearances if each.to == "electrical")
    at_least: 3 cm

  - id: gap-to-services
    topic: piping
    title: {en: Exposed pipe to other services that run beside it, es: Tubería vista a otros servicios en paralelo}
    cite: &part-4 {source: une-60670, clause: {en: part 4, es: parte 4}, evidence: unconfirmed}
    each: {pipe: pipes}
    when: pipe.route != "buried" and any(each.to != "electrical" and not each.crossing for each in pipe.clearances)
    measure: min(each.gap for each in pipe.clearances if each.to != "electrical" and not each.crossing)
    at_least: 3 cm

  - id: gap-at-crossings
    topic: piping
    title: {en: Exposed pipe to other services that cross it, es: Tubería vista a otros servicios en los cruces}
    cite: *part-4
    each: {pipe: pipes}
    when: pipe.route != "buried" and any(each.to != "electrical" and each.crossing for each in pipe.clearances)
    measure: min(each.gap for each in pipe.clearances if each.to != "electrical" and each.crossing)
    at_least: between(1 cm, 3 cm)

  - id: height-above-floor
    topic: piping
    title: {en: Exposed pipe to the floor, es: Tubería vista al suelo}
    cite: *part-4
    each: {pipe: pipes}
    when: pipe.route != "buried"
    measure: pipe.floor_clearance
    at_least: between(3 cm, 5 cm)

  - id: embedded-length
    topic: piping
    title: {en: Length of pipe that is embedded, es: Longitud de tubería empotrada}
    cite: &layout {source: une-60670, clause: {en: part 4, es: parte 4}, evidence: secondary, seen_in: guide}
    each: {pipe: pipes}
    when: pipe.route != "buried"
    measure: pipe.embedded_length
    at_most: 0.4 m
    relaxed:
      - title: {en: at a regulator cabinet, es: junto a un armario de regulación}
        when: stated(pipe.embedded_length) and judgement()
        to: 2.5 m
        last_resort: true

  - id: garage-guard
    topic: piping
    title: {en: A pipe within reach of vehicles in a garage is guarded, es: La tubería al alcance de los vehículos en un garaje está protegida}
    cite: *layout
    each: {pipe: pipes}
    when: pipe.route != "buried" and "garage" in pipe.passes_through and pipe.floor_clearance < 1.8 m
    require: pipe.guarded
    fix: {en: Fit a steel guard up to 1.8 m above the floor., es: "Coloque una protección de acero hasta 1,8 m del suelo."}

  - id: second-basement
    topic: piping
    title: {en: The pipe does not cross a second basement, es: La tubería no atraviesa un segundo sótano}
    cite: *layout
    each: {pipe: pipes}
    require: '"second-basement" not in pipe.passes_through'
    fix: {en: "Reroute {subject}.", es: "Cambie el trazado de {subject}."}

  # The course lists this for shared and large installations, and does not say what else would cure it.
  - id: pipe-in-void
    topic: piping
    title:
      en: A pipe through a false ceiling or unventilated basement has a vented sleeve
      es: La tubería que cruza un falso techo o un sótano sin ventilar va en vaina ventilada
    cite: {source: une-60670, clause: {en: part 12, es: parte 12}, evidence: unconfirmed}
    each: {pipe: pipes}
    when: '"false-ceiling" in pipe.passes_through or "unventilated-basement" in pipe.passes_through'
    require: pipe.ventilated_duct or stated(pipe.ceiling_vent) and pipe.ceiling_vent > 0 m2 and judgement()
    severity: secondary
    fix: {en: "Run {subject} in a sleeve vented outside, or reroute it.", es: "Envaine {subject} con ventilación al exterior, o cambie su trazado."}

  - id: regulator-vent
    topic: piping
    title: {en: An indoor regulator of a shared installation vents outside, es: El regulador interior de una instalación común ventila al exterior}
    cite: &common {source: une-60670, clause: {en: part 12, es: parte 12}, evidence: secondary, seen_in: course}
    each: {regulator: regulators}
    when: shared_installation and regulator.indoor and regulator.stage != "line"
    require: regulator.vented_outside
    severity: secondary
    fix: {en: "Vent the cabinet of {subject} to the outside.", es: "Ventile al exterior el armario de {subject}."}

  - id: meter-room
    topic: piping
    title: {en: The meter is labelled and its room is ventilated, es: El contador está identificado y su recinto está ventilado}
    cite: *common
    each: {meter: meters}
    when: shared_installation
    require: meter.labelled and meter.ventilated
    severity: secondary
    fix: {en: "Label {subject} and ventilate its room.", es: "Identifique {subject} y ventile su recinto."}

  - id: liquid-line-test-pressure
    topic: piping
    title: {en: Pressure of a liquid line's strength test, es: Presión de la prueba de resistencia de la fase líquida}
    cite: &recalled {source: une-60250, evidence: unconfirmed}
    each: {line: liquid_lines}
    when: has_tanks
    measure: line.test_pressure
    at_least: 29 bar

  - id: liquid-line-test-duration
    topic: piping
    title: {en: Duration of a liquid line's strength test, es: Duración de la prueba de resistencia de la fase líquida}
    cite: *recalled
    each: {line: liquid_lines}
    when: has_tanks
    measure: line.test_duration
    at_least: 10 min

  - id: velocity
    topic: supply
    title: {en: Velocity of the gas, es: Velocidad del gas}
    cite: {source: une-60670, clause: {en: part 4, es: parte 4}, evidence: secondary, seen_in: notes}
    each: {pipe: pipes}
    measure: pipe.velocity
    at_most: 20 m/s
    fix: {en: "Use a wider pipe for {subject}.", es: "Aumente el diámetro de {subject}."}

  - id: appliance-pressure
    topic: supply
    title: {en: Pressure at the appliance's valve, es: Presión en la llave del aparato}
    cite: *part-4
    each: {appliance: appliances}
    measure: appliance.inlet_pressure
    # No propane appliance makes do with less than the lower row, whatever its nominal pressure.
    at_least: >-
      max(least_pressures["propane at 37 mbar"].pressure, least_pressures[supply_of(appliance)].pressure)
      if gas.name == "propane" else least_pressures[supply_of(appliance)].pressure
    fix:
      en: "Gain {shortfall}: widen the pipes to {subject}, or check the regulator's setting."
      es: "Faltan {shortfall}: aumente el diámetro de los tramos hasta {subject}, o revise el tarado del regulador."

not_covered:
  - what: {en: permitted materials and joints, es: materiales y uniones admitidos}
    why:
      en: The list was not found. A material other than copper, steel or buried polyethylene is left to the inspector.
      es: No se encontró la lista. Un material distinto del cobre, el acero o el polietileno enterrado queda a juicio del inspector.
  - what: {en: "design power, gasification grade and simultaneity", es: "potencia de diseño, grado de gasificación y simultaneidad"}
    why:
      en: Velocity and pressure are worked out with the diversity that the file chooses under `design`.
      es: La velocidad y la presión se calculan con la simultaneidad que el archivo elige en `design`.
