questions:
  batch_sampled:
    en: batch sampling replaced the tank's first periodic pressure test
    es: la primera prueba periódica de presión del depósito se sustituyó por el muestreo de su lote

define:
  storage_needs_project:
    title: {en: the storage needs a project, es: el almacenamiento precisa proyecto}
    value: >-
      station_volume > 13 m3 or feeds_network or site.public_access
      or any(true for equipment in site.vaporizers + site.pumps)
      or any(fill.buried_line or fill.crosses_other_land for fill in remote_fills)
  # Heat input stands in for useful power only to show that the threshold is not reached.
  useful_power:
    title: {en: useful power of the appliance, es: potencia útil del aparato}
    of: {appliance: appliance}
    value: >-
      appliance.useful_power if stated(appliance.useful_power)
      else appliance.heat_input * appliance.efficiency if stated(appliance.efficiency)
      else min(appliance.useful_power, appliance.heat_input)
  total_useful_power:
    title: {en: useful power installed, es: potencia útil instalada}
    value: sum(useful_power(appliance) * appliance.count for appliance in appliances)
  serves_several_dwellings:
    title: {en: it serves several dwellings, es: sirve a varias viviendas}
    value: stated(flats) and flats > 1 or stated(dwellings) and count(dwellings) > 1
  largest_individual_power:
    title: {en: useful power of an individual installation, es: potencia útil de una instalación individual}
    value: >-
      max([sum(useful_power(each) * each.count for each in dwelling.appliances) for dwelling in dwellings],
          between(max(useful_power(each) for each in loose_appliances),
                  sum(useful_power(each) * each.count for each in loose_appliances)))
      if serves_several_dwellings else total_useful_power
  # Outside a layout, the file does not say which of them share a dwelling.
  loose_appliances:
    phrase: {en: appliances outside any layout, es: aparatos ajenos a una vivienda tipo}
    value: "[appliance for appliance in appliances if not appliance.in_a_layout]"

rules:
  - id: leak-check
    topic: records
    title: {en: The installation is free of leaks, es: La instalación no tiene fugas}
    cite: {source: rd-919, clause: "ITC-ICG 07, 4.2", evidence: primary}
    require: records.leak_free
    severity: principal
    fix:
      en: Repair the leak now, or cut off the gas and seal that part.
      es: Repare la fuga en el acto, o corte el gas y precinte esa parte.

  - id: tested-before-use
    topic: records
    title: {en: The pipes were tested before handover, es: Las tuberías se probaron antes de la entrega}
    cite: {source: rd-919, clause: "ITC-ICG 07, 3.3", evidence: primary}
    when: any(true for pipe in pipes)
    require: records.tested_before_use
    fix: {en: Have the pipes tested and certified., es: Haga probar y certificar las tuberías.}

  - id: storage-project
    topic: records
    title: {en: The storage has a project where it needs one, es: El almacenamiento tiene proyecto si lo precisa}
    cite: {source: rd-919, clause: "ITC-ICG 03, 5.2", evidence: primary}
    when: has_tanks and storage_needs_project
    require: '"project" in records.documents'
    fix: &project {en: Have an engineer draw up the project., es: Encargue el proyecto a un técnico competente.}

  - id: technical-report
    topic: records
    title: {en: The storage has a technical report or a project, es: El almacenamiento tiene memoria técnica o proyecto}
    cite: {source: rd-919, clause: "ITC-ICG 03, 5.3", evidence: primary}
    when: has_tanks and not (stated(storage_needs_project) and storage_needs_project)
    require: '"technical-report" in records.documents or "project" in records.documents'
    fix: {en: Obtain the technical report., es: Obtenga la memoria técnica.}

  - id: receiving-project
    topic: records
    title: {en: The receiving installation has a project where it needs one, es: La instalación receptora tiene proyecto si lo precisa}
    cite: {source: rd-919, clause: "ITC-ICG 07, 3.2", evidence: primary}
    when: >-
      largest_individual_power > 70 kW or total_useful_power > 2000 kW or any(pipe.pressure > 5 bar for pipe in pipes)
    require: '"project" in records.documents'
    fix: *project

  - id: authorisation
    topic: records
    title: {en: Storage that feeds a network is authorised, es: El almacenamiento que alimenta una red está autorizado}
    cite: {source: rd-919, clause: "ITC-ICG 03, 5.1", evidence: primary}
    when: has_tanks and feeds_network and not one_association
    require: '"authorisation" in records.documents'
    fix: {en: Apply to the regional authority., es: Solicite la autorización a la comunidad autónoma.}

  - id: initial-inspection
    topic: records
    title: {en: A control body made the initial inspection, es: Un organismo de control hizo la inspección inicial}
    cite: {source: rd-919, clause: {en: "ITC-ICG 03, 5.4 and 5.5", es: "ITC-ICG 03, 5.4 y 5.5"}, evidence: primary}
    when: has_tanks
    require: '"initial-inspection" in records.documents'
    fix: {en: Have a control body inspect the storage., es: Solicite la inspección a un organismo de control.}

  - id: maintenance
    topic: records
    title: {en: There is a maintenance contract and a log, es: Hay contrato y libro de mantenimiento}
    cite: {source: rd-919, clause: "ITC-ICG 03, 6.1", evidence: primary}
    when: has_tanks
    require: >-
      ("maintenance-contract" in records.documents or records.maintenance_exempt) and "maintenance-log" in records.documents
    fix: {en: Sign a maintenance contract and keep the log., es: Contrate el mantenimiento y lleve el libro.}

  - id: storage-review
    topic: records
    title: {en: Periodic review of the storage, es: Revisión periódica del almacenamiento}
    cite: {source: rd-919, clause: "ITC-ICG 03, 6.2", evidence: primary}
    when: has_tanks
    measure: date
    at_most: records.last_review + (2 years if feeds_network else 5 years)
    fix:
      en: "It was due by {required}. No gas may be delivered until it is done."
      es: "Vencía el {required}. No se puede suministrar gas hasta que se haga."

  # Where there are tanks the two reviews are one, and the rule above is the stricter.
  - id: receiving-review
    topic: records
    title: {en: Periodic review of the receiving installation, es: Revisión periódica de la instalación receptora}
    cite: {source: rd-919, clause: {en: "ITC-ICG 07, 4.1 and 4.2", es: "ITC-ICG 07, 4.1 y 4.2"}, evidence: primary}
    when: not has_tanks
    measure: date
    at_most: records.last_review + 5 years

  - id: tank-retest
    topic: records
    title: {en: Periodic pressure test of the tank, es: Prueba periódica de presión del depósito}
    cite: {source: rd-919, clause: "ITC-ICG 03, 6.3", evidence: primary}
    each: {tank: tanks}
    measure: date
    at_most: tank.tested + 15 years
    relaxed:
      - title: {en: its batch was sampled in place of the first test, es: el muestreo del lote sustituyó a la primera prueba}
        when: tank.placement in ("aboveground", "rooftop") and stated(answers.batch_sampled) and answers.batch_sampled
        to: tank.tested + 30 years
        last_resort: true
    fix:
      en: "It was due by {required}. No gas may be delivered until {subject} is tested."
      es: "Vencía el {required}. No se puede suministrar gas hasta probar {subject}."

  - id: potential-reading
    topic: records
    title: {en: Reading of the cathodic protection's potential, es: Medida del potencial de la protección catódica}
    cite: &cathodic {source: rd-919, clause: {en: "ITC-ICG 03, 6.1 and 6.4", es: "ITC-ICG 03, 6.1 y 6.4"}, evidence: primary}
    each: {tank: tanks}
    when: cathodically_protected(tank)
    measure: date
    at_most: tank.burial.potential_measured + 12 months

  - id: rectifier-check
    topic: records
    title: {en: Check of the impressed-current equipment, es: Control del equipo de corriente impresa}
    cite: *cathodic
    each: {tank: tanks}
    when: earth_covered(tank) and tank.burial.cathodic_protection == "impressed-current"
    measure: date
    at_most: tank.burial.rectifier_checked + 3 months

  - id: remote-fill-test-pressure
    topic: records
    title: {en: Pressure of the remote fill's leak test, es: Presión de la prueba de la boca de carga a distancia}
    cite: &remote-fill {source: rd-919, clause: "ITC-ICG 03, 6.2.1 (11)", evidence: primary}
    each: {fill: remote_fills}
    measure: fill.test_pressure
    at_least: 3 bar

  - id: remote-fill-test-duration
    topic: records
    title: {en: Duration of the remote fill's leak test, es: Duración de la prueba de la boca de carga a distancia}
    cite: *remote-fill
    each: {fill: remote_fills}
    measure: fill.test_duration
    at_least: 10 min

not_covered:
  - what: {en: modifications and temporary tanks, es: modificaciones y depósitos provisionales}
    why:
      en: >-
        Extensions, tank swaps, temporary tanks, hydrostatic tests on site and taking out of use turn on the
        installation's history, which a file does not hold.
      es: >-
        Las ampliaciones, las sustituciones, los depósitos provisionales, las pruebas hidrostáticas en obra y la retirada
        de servicio dependen del historial de la instalación, que el archivo no recoge.
  - what: {en: upkeep of extinguishers, es: mantenimiento de los extintores}
    why: {en: "The fire protection regulations set it, not these.", es: Lo fija el reglamento de protección contra incendios.}
