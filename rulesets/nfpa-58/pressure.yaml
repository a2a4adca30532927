# What a pipe's operating pressure allows, and its test. NFPA 54 takes over at the outlet of the final regulator.
define:
  house_pressure:
    title: {en: usual limit of pressure in a building, es: límite habitual de presión en un edificio}
    value: 5 psig
  under_nfpa_54:
    title: {en: NFPA 54 governs the pipe, es: el tramo se rige por NFPA 54}
    of: {pipe: pipe}
    value: >-
      pipe.after_final_regulator
      or (not (stated(regulators) and count(regulators) > 0) and pipe.pressure <= house_pressure)
  # What NFPA 58 asks of a test is the least that either code asks, so it is judged while the code is in doubt.
  surely_nfpa_54:
    title: {en: the pipe is known to be under NFPA 54, es: consta que el tramo se rige por NFPA 54}
    of: {pipe: pipe}
    value: stated(under_nfpa_54(pipe)) and under_nfpa_54(pipe)
  in_a_house:
    title: {en: the piping is that of a single-family dwelling, es: la instalación es de una vivienda unifamiliar}
    value: single_family if stated(single_family) else single_family and use == "residential"
  hoop_stress:
    title: {en: hoop stress during the test, es: tensión circunferencial durante la prueba}
    of: {pipe: pipe, test: pressure_test}
    phrase: {en: "hoop stress in {pipe} during {test}", es: "tensión circunferencial de {pipe} durante {test}"}
    value: test.pressure * pipe.outer_diameter / (2 * pipe.wall_thickness)

rules:
  - id: indoor-pressure
    topic: pressure-class
    title: {en: Pressure of a pipe inside a building, es: Presión de una tubería dentro de un edificio}
    cite: {source: nfpa-58, clause: "6.11.1", evidence: secondary, seen_in: osha}
    each: {pipe: pipes}
    # A space for industrial processes may take more, on conditions that were not seen.
    when: pipe.route == "indoor" and not pipe.temporary and (not pipe.process_area or judgement())
    measure: pipe.pressure
    at_most: 20 psig
    fix:
      en: Regulate to {required} or less before {subject} enters the building.
      es: Regule a {required} o menos antes de que {subject} entre en el edificio.

  - id: indoor-pressure-unwelded
    topic: pressure-class
    title: {en: Pressure of an indoor pipe that is not welded, es: Presión de una tubería interior sin uniones soldadas}
    cite: {source: nfpa-54, evidence: secondary, seen_in: hawaii-gas}
    each: {pipe: pipes}
    when: >-
      pipe.route == "indoor" and pipe.joints != "welded"
      and not (pipe.ventilated_duct or pipe.process_area or pipe.temporary)
    measure: pipe.pressure
    at_most: house_pressure
    fix:
      en: Regulate to {required} or less, weld the joints, or run {subject} in a ventilated chase.
      es: Regule a {required} o menos, suelde las uniones o lleve {subject} por un conducto ventilado.

  - id: polyethylene-pressure
    topic: pressure-class
    title: {en: Pressure in polyethylene, es: Presión en polietileno}
    cite: {source: nfpa-58, clause: "6.11", evidence: unconfirmed}
    each: {pipe: pipes}
    when: pipe.material == "polyethylene"
    measure: pipe.pressure
    at_most: 30 psig

  - id: unwelded-steel-pressure
    topic: pressure-class
    title: {en: Pressure in Schedule 40 steel that is not welded, es: Presión en acero cédula 40 sin uniones soldadas}
    cite: {source: nfpa-58, evidence: secondary, seen_in: osha}
    each: {pipe: pipes}
    when: pipe.material == "steel-40" and pipe.joints not in ("welded", "flanged")
    measure: pipe.pressure
    at_most: 125 psig
    fix:
      en: Use Schedule 80, weld the joints, or regulate to {required} or less.
      es: Use cédula 80, suelde las uniones o regule a {required} o menos.

  - id: pipe-tested
    topic: pressure-test
    title: {en: The pipe was pressure tested, es: El tramo tiene prueba de estanqueidad}
    cite: &nfpa-58 {source: nfpa-58, clause: "6.16", evidence: secondary, seen_in: osha}
    each: {pipe: pipes}
    require: count(pipe.tests) > 0
    fix: {en: "Test {subject} and record the test.", es: "Pruebe {subject} y registre la prueba."}

  - id: test-held
    topic: pressure-test
    title: {en: The test lost no pressure, es: La prueba no perdió presión}
    cite: *nfpa-58
    each: {pipe: pipes, test: pipe.tests}
    measure: test.final_pressure
    at_least: test.pressure
    fix: {en: "Find and repair the leak, then test again.", es: "Localice y repare la fuga, y repita la prueba."}

  - id: test-pressure-upstream
    topic: pressure-test
    title: {en: Test pressure before the final regulator, es: Presión de prueba antes del último regulador}
    cite: *nfpa-58
    each: {pipe: pipes, test: pipe.tests}
    when: not surely_nfpa_54(pipe)
    measure: test.pressure
    at_least: pipe.pressure
    fix: &again {en: "Test again at {required} or more.", es: "Repita la prueba a {required} o más."}

  - id: test-pressure
    topic: pressure-test
    title: {en: Test pressure after the final regulator, es: Presión de prueba tras el último regulador}
    cite: {source: nfpa-54, clause: "8.1.4.2", evidence: secondary, seen_in: notes}
    each: {pipe: pipes, test: pipe.tests}
    when: under_nfpa_54(pipe)
    measure: test.pressure
    at_least: max(1.5 * pipe.pressure, 3 psig)
    fix: *again

  - id: test-duration
    topic: pressure-test
    title: {en: Duration of the test after the final regulator, es: Duración de la prueba tras el último regulador}
    cite: {source: nfpa-54, clause: "8.1.4.3", evidence: secondary, seen_in: notes}
    each: {pipe: pipes, test: pipe.tests}
    when: under_nfpa_54(pipe)
    measure: test.duration
    at_least: >-
      10 min if in_a_house or test.volume < 10 ft3
      else min(30 min * max(1, round_up(test.volume / 500 ft3)), 24 h)
    fix: {en: "Test again for {required} or more.", es: "Repita la prueba durante {required} o más."}

  - id: test-medium
    topic: pressure-test
    title: {en: The test after the final regulator used air or an inert gas, es: La prueba tras el último regulador se hizo con aire o gas inerte}
    cite: {source: nfpa-54, clause: "8.1.2", evidence: secondary, seen_in: plumbing-code}
    each: {pipe: pipes, test: pipe.tests}
    when: under_nfpa_54(pipe)
    require: test.medium in ("air", "nitrogen", "co2", "inert-gas")
    fix: &with-air {en: "Test again with air, nitrogen or CO2.", es: "Repita la prueba con aire, nitrógeno o CO2."}

  - id: test-without-oxygen
    topic: pressure-test
    title: {en: The test before the final regulator did not use oxygen, es: La prueba antes del último regulador no se hizo con oxígeno}
    # The ban is NFPA 54's. It is carried over to the piping upstream.
    cite: {source: nfpa-54, clause: "8.1.2", evidence: unconfirmed}
    each: {pipe: pipes, test: pipe.tests}
    when: not surely_nfpa_54(pipe)
    require: test.medium != "oxygen"
    fix: *with-air

  - id: test-gauge
    topic: pressure-test
    title: {en: Full scale of a mechanical test gauge, es: Fondo de escala del manómetro mecánico de la prueba}
    cite: {source: nfpa-54, clause: "8.1.4.1", evidence: unconfirmed}
    each: {pipe: pipes, test: pipe.tests}
    when: under_nfpa_54(pipe) and not test.digital_gauge
    measure: test.gauge_range
    at_most: 5 * test.pressure
    fix:
      en: Test again with a gauge that reads to {required} or less.
      es: Repita la prueba con un manómetro de {required} o menos de fondo de escala.

  - id: test-stress
    topic: pressure-test
    title:
      en: A test above 125 psig keeps the pipe within half its yield strength
      es: Una prueba a más de 125 psig no pasa de la mitad del límite elástico del tubo
    cite: {source: nfpa-54, clause: "8.1.4.2", evidence: secondary, seen_in: notes}
    each: {pipe: pipes, test: pipe.tests}
    when: test.pressure > 125 psig and under_nfpa_54(pipe)
    # A file gives no yield strength. Annealed copper's, model-recalled, is the lowest among the metals allowed.
    require: >-
      (pipe.material in ("steel-40", "steel-80", "stainless-steel", "copper-k", "copper-l")
       and hoop_stress(pipe, test) <= unconfirmed(9000 psi) / 2)
      or judgement()

not_covered:
  - what: {en: how leaks were looked for, es: método de búsqueda de fugas}
    why:
      en: A file gives the result, not the method. A flame is never allowed.
      es: El archivo da el resultado, no el método. Nunca se admite una llama.
