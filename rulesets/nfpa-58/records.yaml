define:
  has_roof_tank:
    title: {en: there is a rooftop tank, es: hay un depósito en azotea}
    value: any(tank.placement == "rooftop" for tank in tanks)

rules:
  - id: plans-submitted
    topic: records
    title:
      en: The authority received the plans of a plant or of a rooftop tank
      es: La autoridad recibió los planos de una planta o de un depósito en azotea
    cite: {source: nfpa-58, clause: "4.3.1", evidence: secondary, seen_in: nfpa-1}
    cite_in: {"2017": {source: nfpa-58, clause: "4.3.1", evidence: primary}}
    when: is_plant or has_roof_tank
    require: '"approved-plans" in records.documents'
    fix: {en: Submit the plans to the authority., es: Presente los planos a la autoridad.}

  - id: fire-safety-analysis
    topic: records
    title:
      en: A plant or a rooftop tank has a fire safety analysis
      es: La planta o el depósito en azotea tiene análisis de seguridad contra incendios
    cite: {source: nfpa-58, clause: "6.29.3", evidence: secondary, seen_in: north-carolina}
    when: is_plant or (has_roof_tank and unconfirmed(true))
    require: '"fire-safety-analysis" in records.documents'
    fix: {en: Have a fire safety analysis written., es: Encargue un análisis de seguridad contra incendios.}

  - id: leak-check
    topic: records
    title: {en: A leak check on turning the gas on found no leak, es: Al dar gas se comprobó que no hay fugas}
    cite: {source: nfpa-54, clause: "8.2.3", evidence: secondary, seen_in: trade}
    when: count(pipes) > 0
    require: records.leak_free
    fix: {en: "Shut off the gas, repair the leak and check again.", es: "Corte el gas, repare la fuga y repita la comprobación."}

  - id: cathodic-retest
    topic: records
    title: {en: Next reading of the cathodic protection, es: Próxima medida de la protección catódica}
    cite: {source: nfpa-58, evidence: secondary, seen_in: trade}
    each: {tank: tanks}
    when: has_cathodic_protection(tank)
    measure: date
    # The reading at installation may wait 180 days for the weather, and is repeated sooner than the later ones.
    at_most: >-
      tank.burial.potential_measured
      + (18 months if tank.burial.potential_measured <= installed + 180 d else 36 months)

  - id: cylinder-requalification
    topic: records
    title: {en: Requalification of cylinders that are filled on site, es: Recalificación de las botellas que se llenan in situ}
    cite: {source: cfr-49, evidence: secondary, seen_in: notes}
    each: {group: cylinders}
    # An overdue cylinder may stay connected, but not be filled. The period turns on the method of its last test.
    when: group.filled_on_site
    measure: date
    at_most: group.tested + between(5 years, 12 years)
    fix: {en: Have them requalified before they are filled again., es: Recalifíquelas antes de volver a llenarlas.}
