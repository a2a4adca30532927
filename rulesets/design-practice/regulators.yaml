# Regulators, meters and the pressure that reaches each appliance.
define:
  appliance_tolerance:
    phrase: {en: tolerance at the appliances, es: tolerancia en los aparatos}
    value: design.appliance_tolerance if stated(design.appliance_tolerance) else 5 %

questions:
  supplier_asks_for_cutoff:
    en: the supplier asks for a low-pressure cut-off at each meter
    es: la suministradora exige válvula de seguridad por defecto de presión en cada contador

rules:
  # The thesis sizes regulators and meters for every appliance at once. One that covers only the design flow rests on
  # the simultaneity, which is for the inspector to judge.
  - id: regulator-capacity
    topic: supply
    title: {en: Capacity of the regulator, es: Capacidad del regulador}
    cite: &regulators {source: thesis, clause: Reguladores de presión, evidence: primary}
    each: {regulator: regulators}
    measure: regulator.capacity
    at_least: between(regulator.flow, max(regulator.flow, regulator.installed_flow))
    fix: {en: "Fit a regulator rated for {required}.", es: "Instale un regulador para {required}."}

  - id: regulator-inlet
    topic: supply
    title: {en: Pressure at the regulator's inlet, es: Presión a la entrada del regulador}
    cite: *regulators
    each: {regulator: regulators}
    measure: regulator.inlet_pressure
    at_least: regulator.required_inlet
    fix:
      en: Raise the pressure that reaches {subject}, lower its setting, or fit one that needs less.
      es: Suba la presión que llega a {subject}, baje su tarado, o instale uno que necesite menos.

  - id: regulator-range
    topic: supply
    title: {en: The regulator is set within its range, es: El regulador está tarado dentro de su rango}
    cite: *regulators
    each: {regulator: regulators}
    require: regulator.min_outlet <= regulator.outlet <= regulator.max_outlet
    fix: {en: Change the setting or the regulator., es: Cambie el tarado o el regulador.}

  - id: regulator-tolerance
    topic: supply
    title: {en: Tolerance of a final regulator, es: Tolerancia del regulador de abonado}
    cite: {source: notes, clause: Reguladores MPB y MPA, evidence: primary}
    each: {regulator: regulators}
    when: regulator.outlet <= 55 mbar and regulator.inlet_pressure <= 4 bar
    measure: regulator.tolerance
    at_most: 7.5 % if regulator.inlet_pressure > 0.4 bar else 10 %
    fix: {en: "Fit a regulator that holds its outlet within {required}.", es: "Instale un regulador con una tolerancia de {required} o menos."}

  - id: meter-greatest-flow
    topic: supply
    title: {en: The meter covers the greatest flow, es: El contador cubre el caudal máximo}
    cite: &meters {source: thesis, clause: Contadores, evidence: primary}
    each: {meter: meters}
    measure: meter.max_flow
    at_least: between(meter.flow, max(meter.flow, meter.installed_flow))
    fix: {en: "Fit a meter for {required}.", es: "Instale un contador para {required}."}

  - id: meter-least-flow
    topic: supply
    title: {en: The meter registers the smallest appliance, es: El contador registra el aparato menor}
    cite: *meters
    each: {meter: meters}
    measure: meter.min_flow
    at_most: meter.least_flow
    fix: {en: "Fit a meter that registers {required}.", es: "Instale un contador que registre {required}."}

  - id: meter-pressure
    topic: supply
    title: {en: Pressure in the meter, es: Presión en el contador}
    cite: *meters
    each: {meter: meters}
    measure: meter.static_pressure
    at_most: meter.max_pressure
    fix: {en: "Place the meter after a regulator, or fit one for this pressure.", es: "Sitúe el contador tras un regulador, o instale uno para esta presión."}

  - id: meter-drop
    topic: supply
    title: {en: Drop across a low-pressure meter, es: Pérdida de carga de un contador en baja presión}
    cite: {source: notes, clause: {en: cases 4 and 6.1, es: casos 4 y 6.1}, evidence: primary}
    each: {meter: meters}
    when: meter.static_pressure <= 0.1 bar or stated(design.max_drop.meter)
    measure: meter.pressure_drop
    # The larger figure is for meters from G-16 up.
    at_most: design.max_drop.meter if stated(design.max_drop.meter) else 1.2 mbar if meter.max_flow < 25 m3/h else 1.8 mbar
    fix: {en: Fit a larger meter., es: Instale un contador mayor.}

  - id: meter-fittings
    topic: piping
    title: {en: The meter has a flow limiter and a pressure tap, es: El contador tiene limitador de caudal y toma de presión}
    cite: &receiving {source: notes, clause: Instalaciones receptoras, evidence: primary}
    each: {meter: meters}
    require: '"flow-limiter" in meter.fittings and "pressure-tap" in meter.fittings'
    fix: {en: Fit whichever is missing., es: Instale lo que falte.}

  - id: meter-cutoff
    topic: piping
    title:
      en: The meter has a low-pressure cut-off where the supplier asks for one
      es: El contador tiene válvula de seguridad por defecto de presión si la suministradora la exige
    cite: *receiving
    each: {meter: meters}
    when: answers.supplier_asks_for_cutoff
    require: '"low-pressure-cutoff" in meter.fittings'
    fix: {en: Fit a low-pressure cut-off., es: Instale la válvula de seguridad por defecto de presión.}

  - id: appliance-least-pressure
    topic: supply
    title: {en: Pressure at the appliance under full load, es: Presión en el aparato a plena carga}
    cite: *regulators
    each: {appliance: appliances}
    measure: appliance.inlet_pressure
    at_least: appliance.pressure - appliance.pressure * appliance_tolerance
    fix:
      en: Widen the pipes that lead to {subject}, or raise the regulator's setting.
      es: Aumente el diámetro de los tramos que llevan a {subject}, o suba el tarado del regulador.

  - id: appliance-greatest-pressure
    topic: supply
    title: {en: Pressure at the appliance with no flow, es: Presión en el aparato sin consumo}
    cite: *regulators
    each: {appliance: appliances}
    measure: appliance.static_pressure
    at_most: appliance.pressure + appliance.pressure * appliance_tolerance
    fix: {en: "Regulate the pressure down to {required} or less.", es: "Regule la presión a {required} o menos."}
