# Where gas is let out, to openings, air intakes and sources of ignition.
define:
  # Whether a piece of electrical equipment can light gas is the inspector's call. A motor is an engine.
  lights_or_draws_gas:
    title: {en: it can light gas or draw it in, es: puede encender el gas o aspirarlo}
    of: {source: feature}
    value: source.kind == "air-intake" or (not source.explosion_proof and (source.kind != "electrical" or judgement()))
  sparks:
    title: {en: sources of ignition, es: focos de ignición}
    value: site.ignition_sources + site.engines + site.electrical
  fill_clearance:
    title: {en: clearance round a point of filling, es: distancia libre en torno a un punto de llenado}
    value: 10 ft (3 m)
  relief_clearance:
    title: {en: clearance for a tank's relief valve, es: distancia libre para la válvula de seguridad de un depósito}
    value: 5 ft (1.5 m)
  vent_clearance:
    title: {en: clearance for a small vent, es: distancia libre para un venteo pequeño}
    value: 3 ft (0.9 m)

rules:
  - id: relief-to-opening
    topic: distance
    title: {en: Relief valve to an opening below it, es: Válvula de seguridad a una abertura más baja}
    cite: &below {source: nfpa-58, clause: "6.4.4.3", evidence: secondary, seen_in: osha}
    cite_in: &annex {"2017": {source: nfpa-58, clause: {en: Annex I, es: anexo I}, evidence: primary}}
    each: {tank: tanks, opening: site.openings}
    when: is_below(opening, tank.relief_height)
    measure: distance(tank.relief, opening)
    at_least: relief_clearance

  - id: relief-to-basement
    topic: distance
    title: {en: Relief valve to a basement, es: Válvula de seguridad a un sótano}
    cite: *below
    cite_in: *annex
    each: {tank: tanks, basement: site.basements}
    measure: distance(tank.relief, basement)
    at_least: relief_clearance

  - id: orifices-to-ignition
    topic: distance
    title:
      en: Fill, gauge and relief valve to a source of ignition or an air intake
      es: Boca de carga, indicador y válvula de seguridad a un foco de ignición o una toma de aire
    cite: &around {source: nfpa-58, clause: "6.4.4.4", evidence: secondary, seen_in: trade}
    cite_in: *annex
    each: {tank: tanks, source: sparks + site.air_intakes}
    when: lights_or_draws_gas(source)
    measure: distance(tank.orifices, source)
    # The annex measures from the fill and the gauge. That the relief valve counts too is model-recalled.
    at_least: >-
      unconfirmed(fill_clearance)
      if distance(tank.relief, source) < fill_clearance <= min(distance(tank.fill, source), distance(tank.gauge, source))
      else fill_clearance

  - id: remote-fill-to-ignition
    topic: distance
    title: {en: Remote fill to a source of ignition or an air intake, es: De la boca de carga a distancia a un foco de ignición o una toma de aire}
    cite: *around
    each: {fill: remote_fills, source: sparks + site.air_intakes}
    when: lights_or_draws_gas(source)
    measure: distance(fill, source)
    at_least: fill_clearance

  - id: cylinders-to-opening
    topic: distance
    title: {en: Cylinders to an opening below their valves, es: Botellas a una abertura más baja que sus válvulas}
    cite: *below
    cite_in: *annex
    each: {group: cylinders, opening: site.openings}
    when: is_below(opening, group.height)
    measure: distance(group, opening)
    at_least: vent_clearance

  - id: cylinders-to-basement
    topic: distance
    title: {en: Cylinders to a basement, es: Botellas a un sótano}
    cite: *below
    cite_in: *annex
    each: {group: cylinders, basement: site.basements}
    measure: distance(group, basement)
    at_least: vent_clearance

  - id: cylinders-to-ignition
    topic: distance
    title: {en: Cylinders to a source of ignition or an air intake, es: Botellas a un foco de ignición o una toma de aire}
    # Seen only in the annex of 2017, and carried over to 2020.
    cite: {source: nfpa-58, clause: "6.4.4.4", evidence: unconfirmed}
    cite_in: *annex
    each: {group: cylinders, source: sparks + site.air_intakes}
    when: lights_or_draws_gas(source)
    measure: distance(group, source)
    at_least: 5 ft (1.5 m)

  - id: filled-cylinders-to-ignition
    topic: distance
    title:
      en: Cylinders filled on site to a source of ignition or an air intake
      es: Botellas que se llenan in situ a un foco de ignición o una toma de aire
    cite: *around
    cite_in: *annex
    each: {group: cylinders, source: sparks + site.air_intakes}
    when: group.filled_on_site and lights_or_draws_gas(source)
    measure: distance(group, source)
    at_least: fill_clearance

  - id: regulator-to-opening
    topic: distance
    title: {en: Regulator's vent to an opening below it, es: Venteo del regulador a una abertura más baja}
    cite: &vent {source: nfpa-58, clause: "6.10.1", evidence: secondary, seen_in: osha}
    each: {regulator: regulators, opening: site.openings}
    when: regulator.stage != "line" and is_below(opening, regulator.height)
    measure: distance(regulator, opening)
    at_least: vent_clearance

  - id: regulator-to-basement
    topic: distance
    title: {en: Regulator's vent to a basement, es: Venteo del regulador a un sótano}
    cite: *vent
    each: {regulator: regulators, basement: site.basements}
    when: regulator.stage != "line"
    measure: distance(regulator, basement)
    at_least: vent_clearance

  - id: regulator-to-air-intake
    topic: distance
    title: {en: Regulator's vent to an air intake, es: Venteo del regulador a una toma de aire}
    cite: *vent
    each: {regulator: regulators, intake: site.air_intakes}
    when: regulator.stage != "line"
    measure: distance(regulator, intake)
    at_least: 5 ft (1.5 m)

  - id: regulator-to-ignition
    topic: distance
    title: {en: Regulator's vent to a source of ignition, es: Venteo del regulador a un foco de ignición}
    cite: {source: nfpa-58, clause: "6.10.1", evidence: unconfirmed}
    each: {regulator: regulators, source: sparks}
    when: regulator.stage != "line" and lights_or_draws_gas(source)
    measure: distance(regulator, source)
    at_least: 5 ft (1.5 m)

  - id: line-regulator-to-ignition
    topic: distance
    title: {en: Line regulator's vent to a source of ignition, es: Venteo del regulador de línea a un foco de ignición}
    cite: {source: nfpa-54, evidence: secondary, seen_in: hawaii-gas}
    each: {regulator: regulators, source: sparks}
    when: regulator.stage == "line" and (regulator.vented_outside or not regulator.indoor) and lights_or_draws_gas(source)
    measure: distance(regulator, source)
    at_least: vent_clearance
