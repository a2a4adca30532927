define:
  # The language has no function for a date's year, so whole years are counted from the end of one.
  end_of_year:
    title: {en: end of the year of issue, es: fin del año de emisión}
    of: {day: date}
    value: 2000-12-31 + round_up((day - 2000-12-31) / 365.25 d) * 12 months

questions:
  in_quito: {en: the site is in the Metropolitan District of Quito, es: la instalación está en el Distrito Metropolitano de Quito}

rules:
  - id: fire-brigade-permits
    topic: records
    title:
      en: The fire brigade's feasibility permit and final certificate are on file
      es: Constan el permiso de factibilidad y el certificado definitivo del Cuerpo de Bomberos
    cite: {source: acuerdo, clause: "Arts. 55, 94", evidence: primary}
    editions: [2010]
    require: '"feasibility-permit" in records.documents and "final-certificate" in records.documents'
    fix: {en: Obtain both before gas is supplied., es: Obtenga ambos antes de recibir el suministro de gas.}

  - id: plans-and-report
    topic: records
    title: {en: Signed drawings and the technical report are on file, es: Constan los planos firmados y la memoria técnica}
    cite: {source: acuerdo, clause: Art. 332, evidence: primary}
    editions: [2010]
    require: '"approved-plans" in records.documents and ("technical-report" in records.documents or "project" in records.documents)'
    fix: {en: Have the responsible professional draw up and sign them., es: Encárguelos al profesional responsable y recoja su firma.}

  - id: installer-certified
    topic: records
    title: {en: The installer's training is certified, es: La capacitación del instalador está certificada}
    cite: {source: acuerdo, clause: Art. 80, evidence: primary}
    editions: [2010]
    require: '"installer-certificate" in records.documents'
    fix: {en: Ask the installer for the certificate., es: Pida el certificado al instalador.}

  - id: materials-certified
    topic: records
    title: {en: "Materials, tanks and fittings have their certificates", es: "Los materiales, tanques y accesorios tienen sus certificados"}
    cite: {source: inen-2010, evidence: secondary, seen_in: slides}
    editions: [2010]
    require: '"material-certificates" in records.documents'
    fix: {en: Obtain them from the maker or a certifying body., es: Solicítelos al fabricante o a un organismo certificador.}

  - id: tested-before-use
    topic: records
    title: {en: The pipes were tested before being covered or given gas, es: Las tuberías se probaron antes de taparlas o de recibir gas}
    cite: {source: acuerdo, clause: Art. 91, evidence: primary}
    editions: [2010]
    when: count(pipes) > 0
    require: records.tested_before_use
    fix: {en: Shut off the gas and test the pipes., es: Corte el gas y pruebe las tuberías.}

  - id: pipes-cleaned
    topic: records
    title: {en: The pipes were blown through before connection, es: Las tuberías se soplaron antes de conectarlas}
    cite: {source: acuerdo, clause: Art. 61, evidence: primary}
    editions: [2010]
    when: count(pipes) > 0
    require: records.pipes_cleaned
    fix: {en: Disconnect each section and blow it through., es: Desconecte cada tramo y sóplelo.}

  - id: operating-permit
    topic: records
    title: {en: The operating permit is for this calendar year, es: El permiso de funcionamiento es del año en curso}
    cite: {source: acuerdo, clause: Art. 349, evidence: primary}
    editions: [2010]
    when: use != "residential"
    measure: date
    at_most: end_of_year(records.permit_issued)
    fix: {en: Renew it with the fire brigade., es: Renuévelo en el Cuerpo de Bomberos.}

  - id: yearly-review
    topic: records
    title: {en: Yearly review of an installation in Quito, es: Revisión anual de la instalación en Quito}
    cite: {source: rtq, clause: 6.2.2, evidence: secondary, seen_in: rtq-notes}
    editions: [2010]
    when: answers.in_quito
    measure: date
    at_most: records.last_review + 12 months
    fix: {en: Have the installation reviewed., es: Haga revisar la instalación.}

  - id: extinguisher-check
    topic: records
    title: {en: Monthly check of the extinguisher, es: Inspección mensual del extintor}
    cite: &art-32 {source: acuerdo, clause: Art. 32, evidence: primary}
    editions: [2010]
    each: {unit: extinguishers}
    measure: date
    at_most: unit.checked + 1 month
    fix: {en: "Check {subject} and note the date.", es: "Inspeccione {subject} y anote la fecha."}

  - id: extinguisher-service
    topic: records
    title: {en: Yearly service of the extinguisher, es: Mantenimiento anual del extintor}
    cite: *art-32
    editions: [2010]
    each: {unit: extinguishers}
    measure: date
    at_most: unit.serviced + 12 months
    fix: {en: "Have {subject} serviced.", es: "Envíe {subject} a mantenimiento."}

  - id: extinguisher-test
    topic: records
    title: {en: Hydrostatic test of the extinguisher, es: Prueba hidrostática del extintor}
    cite: *art-32
    editions: [2010]
    each: {unit: extinguishers}
    measure: date
    at_most: unit.tested + 6 years
    fix: {en: "Have {subject} tested, or replace it.", es: "Someta {subject} a la prueba, o sustitúyalo."}

  - id: extinguisher-height
    topic: records
    title: {en: Height of the extinguisher's top, es: Altura de la parte superior del extintor}
    cite: &art-32f {source: acuerdo, clause: Art. 32 f, evidence: primary}
    editions: [2010]
    each: {unit: extinguishers}
    measure: unit.height
    at_most: 1.5 m
    fix: {en: "Hang {subject} {shortfall} lower.", es: "Cuelgue {subject} {shortfall} más abajo."}

  - id: extinguisher-off-floor
    topic: records
    title: {en: Gap under the extinguisher, es: Separación del extintor al piso}
    cite: *art-32f
    editions: [2010]
    each: {unit: extinguishers}
    measure: unit.floor_clearance
    at_least: 10 cm
    fix: {en: "Hang {subject} {shortfall} higher.", es: "Cuelgue {subject} {shortfall} más arriba."}

not_covered:
  - what: {en: "each fire brigade's own file, and reviews outside Quito", es: el expediente de cada Cuerpo de Bomberos y las revisiones fuera de Quito}
    why:
      en: They differ from one canton to the next. A local pack can extend this one with them.
      es: Cambian de un cantón a otro. Una norma local puede añadirlos ampliando esta.
    editions: [2010]
  - what: {en: changes made after the drawings were approved, es: cambios posteriores a la aprobación de los planos}
    why:
      en: A file does not record them. Under Arts. 347 and 348 they void the permit, unless justified in writing and redrawn.
      es: El archivo no los recoge. Según los Arts. 347 y 348 anulan el permiso, salvo que se justifiquen por escrito y se corrijan los planos.
    editions: [2010]
