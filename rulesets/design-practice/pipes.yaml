define:
  # A budget that the designer states takes the place of the usual share.
  budgeted:
    of: {pipe: pipe}
    phrase: {en: "{pipe} has a budget for its drop", es: "{pipe} tiene una pérdida de carga asignada"}
    value: stated(pipe.max_drop) or pipe.has_stretch_budget or pipe.has_tier_budget
  buried_service:
    phrase: {en: buried length of the service line, es: longitud enterrada de la acometida}
    value: sum(pipe.length for pipe in pipes if pipe.stretch == "service" and pipe.route == "buried")
  exposed_service:
    phrase: {en: exposed length of the service line, es: longitud vista de la acometida}
    value: sum(pipe.length for pipe in pipes if pipe.stretch == "service" and pipe.route != "buried")

tables:
  least_bores:
    title: {en: Least bores, es: Diámetros interiores mínimos}
    columns: [stretch, bore]
    rows:
      - [service,    0 mm]
      - [common,     13 mm]
      - [individual, 16 mm]
      - [appliance,  10 mm]
    labels:
      stretch: {en: stretch, es: tramo}
      bore: {en: bore, es: diámetro interior}
      service: {en: service, es: acometida}
      common: {en: common, es: común}
      individual: {en: individual, es: individual}
      appliance: {en: appliance, es: de aparato}
  safety_strips:
    title: {en: Safety strip on each side of the line, es: Zona de seguridad a cada lado del eje}
    columns: [category, width]
    rows:
      - [N <= 1,     10 m]
      - [1 < N <= 2, 5 m]
      - [2 < N <= 3, 2.5 m]
      - [3 < N,      0 m]
    labels:
      category: {en: category, es: categoría}
      width: {en: width, es: anchura}

rules:
  - id: carries-load
    topic: supply
    title: {en: The pipe can carry its load, es: El tramo admite su caudal}
    cite: &drops {source: thesis, clause: Cálculos de pérdida de carga, evidence: primary}
    each: {pipe: pipes}
    require: pipe.carries_load
    fix:
      en: The whole pressure is lost before the end of {subject}. Use a wider pipe or a higher pressure.
      es: Toda la presión se pierde antes del final de {subject}. Use más diámetro o más presión.

  - id: medium-pressure-drop
    topic: supply
    title: {en: Drop at medium pressure, es: Pérdida de carga en media presión}
    cite: *drops
    each: {pipe: pipes}
    when: pipe.tier == "medium" and not budgeted(pipe)
    measure: pipe.drop_share
    at_most: 10 %
    fix: &widen-upstream
      en: Widen or shorten the pipes that lead to the end of {subject}, starting with the one that loses most.
      es: Aumente el diámetro o acorte los tramos que llevan al final de {subject}, empezando por el que más pierde.

  - id: low-pressure-drop
    topic: supply
    title: {en: Drop at low pressure, es: Pérdida de carga en baja presión}
    cite: *drops
    each: {pipe: pipes}
    when: pipe.tier == "low" and not budgeted(pipe)
    measure: pipe.drop_share
    at_most: 5 %
    fix: *widen-upstream

  - id: tier-budget
    topic: supply
    title: {en: Drop within the tier's budget, es: Pérdida de carga admisible desde el regulador}
    cite: {source: panama, clause: "3.2", evidence: primary}
    each: {pipe: pipes}
    when: pipe.has_tier_budget
    measure: pipe.tier_drop
    at_most: pipe.tier_budget
    fix: *widen-upstream

  - id: stretch-budget
    topic: supply
    title: {en: Drop within the stretch's budget, es: Pérdida de carga admisible en cada clase de tramo}
    cite: &case-4 {source: notes, clause: {en: case 4, es: caso 4}, evidence: primary}
    each: {pipe: pipes}
    when: pipe.has_stretch_budget
    measure: pipe.stretch_drop
    at_most: pipe.stretch_budget
    fix: *widen-upstream

  - id: pipe-budget
    topic: supply
    title: {en: Drop within the pipe's own budget, es: Pérdida de carga admisible en el tramo}
    cite: {source: notes, clause: {en: case 6.1, es: caso 6.1}, evidence: primary}
    each: {pipe: pipes}
    when: stated(pipe.max_drop)
    measure: pipe.pressure_drop
    at_most: pipe.max_drop
    fix: &widen {en: "Use a wider pipe for {subject}.", es: "Aumente el diámetro de {subject}."}

  - id: velocity
    topic: supply
    title: {en: Velocity of the gas, es: Velocidad del gas}
    cite: *drops
    each: {pipe: pipes}
    when: not stated(design.max_velocity) and pipe.method != "renouard-une"
    measure: pipe.velocity
    at_most: 15 m/s
    fix: *widen

  - id: velocity-une
    topic: supply
    title: {en: Velocity of the gas by the UNE method or as the design states, es: Velocidad del gas por el método UNE o según el proyecto}
    cite: {source: notes, clause: Cálculo de secciones y pérdidas de carga, evidence: primary}
    each: {pipe: pipes}
    when: stated(design.max_velocity) or (stated(pipe.method) and pipe.method == "renouard-une")
    measure: pipe.velocity
    at_most: design.max_velocity if stated(design.max_velocity) else 20 m/s
    fix: *widen

  - id: formula-range
    topic: supply
    title: {en: The formula for the drop is within its range, es: La fórmula de pérdida de carga está en su rango de validez}
    cite: *drops
    each: {pipe: pipes}
    require: pipe.formula_holds
    fix:
      en: Use a wider pipe, or a design.pipe_method other than Renouard's.
      es: Aumente el diámetro, o elija en design.pipe_method una fórmula distinta de la de Renouard.

  - id: copper-l-pressure
    topic: pressure-class
    title: {en: Pressure in type L copper, es: Presión en cobre tipo L}
    cite: {source: thesis, clause: Redes de distribución, evidence: primary}
    each: {pipe: pipes}
    when: pipe.material == "copper-l"
    measure: pipe.pressure
    at_most: 1.4 bar
    fix: {en: "Lower the pressure to {required}, or use type K copper or steel.", es: "Baje la presión a {required}, o use cobre tipo K o acero."}

  - id: wall-thickness
    topic: piping
    title: {en: Wall thickness for the pressure, es: Espesor de pared para la presión}
    cite: &mechanical {source: notes, clause: Cálculo mecánico, evidence: primary}
    each: {pipe: pipes}
    measure: pipe.wall_thickness
    at_least: pipe.least_wall
    fix: {en: "Use a wall of {required} or more.", es: "Use un espesor de {required} o más."}

  - id: least-bore
    topic: piping
    title: {en: Least bore for the kind of stretch, es: Diámetro mínimo según la clase de tramo}
    cite: *case-4
    each: {pipe: pipes}
    when: pipe.pressure <= 0.4 bar and pipe.stretch != "service"
    measure: pipe.inner_diameter
    at_least: least_bores[pipe.stretch].bore
    fix: {en: "Use a bore of {required} or more.", es: "Use un diámetro interior de {required} o más."}

  - id: safety-strip
    topic: piping
    title: {en: Safety strip beside a high-pressure line, es: Zona de seguridad de una línea de alta presión}
    cite: *mechanical
    each: {pipe: pipes}
    when: pipe.pressure >= 16 bar
    measure: pipe.safety_strip
    at_least: safety_strips[pipe.location_category].width
    fix: {en: "Keep {required} clear on each side.", es: "Deje libres {required} a cada lado."}

  - id: building-valve
    topic: piping
    title:
      en: A long service line to a bank of meters has a building valve
      es: Una acometida interior larga hasta una centralización de contadores tiene llave de edificio
    cite: &receiving {source: notes, clause: Instalaciones receptoras, evidence: primary}
    when: count(meters) > 1 and (buried_service > 10 m or exposed_service > 25 m)
    require: any(pipe.shutoff_valve for pipe in pipes if pipe.stretch == "service")
    fix: {en: Fit a valve where the line reaches the building., es: Instale una llave a la llegada al edificio.}

  - id: open-outlet-label
    topic: piping
    title: {en: An MPA outlet left without its regulator is labelled, es: Una toma en MPA sin regulador está identificada}
    cite: *receiving
    each: {pipe: pipes}
    when: pipe.open_end and 0.05 bar < pipe.pressure <= 0.4 bar
    require: pipe.labelled
    fix: {en: Mark the outlet indelibly with its pressure., es: Marque la toma con su presión de forma indeleble.}
