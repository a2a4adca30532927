tables:
  classes:
    title: {en: Pressure classes of the 1999 edition, es: Clases de presión de la edición de 1999}
    columns: [P, name]
    rows:
      - [P <= 0.05 bar,           BP]
      - [0.05 bar < P <= 0.4 bar, MPA]
      - [0.4 bar < P <= 4 bar,    MPB]
    labels:
      name: {en: class, es: clase}

computed:
  - name: pressure_class
    title: {en: pressure class, es: clase de presión}
    each: {pipe: pipes}
    value: classes[pipe.pressure].name

rules:
  - id: pressure-class
    topic: pressure-class
    title: {en: The pressure falls within a class, es: La presión pertenece a una clase}
    cite: &carried-over {source: inen-1999, evidence: unconfirmed}
    cite_in: &quoted {1999: {source: inen-1999, evidence: secondary, seen_in: thesis}}
    each: {pipe: pipes}
    # The 2010 edition reaches above the last class of 1999, so there a higher pressure is the inspector's call.
    when: edition == "1999" or judgement()
    measure: pipe.pressure
    at_most: 4 bar
    fix: &regulate {en: "Regulate {subject} to {required} or less.", es: "Regule {subject} a {required} o menos."}

  - id: pressure-scope
    topic: pressure-class
    title: {en: Piping above 500 kPa is outside the norm, es: La tubería a más de 500 kPa queda fuera de la norma}
    cite: {source: inen-2010, clause: {en: scope, es: alcance}, evidence: secondary, seen_in: slides}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.pressure > 500 kPa
    require: judgement()

  - id: threaded-pressure
    topic: pressure-class
    title: {en: Pressure at threaded joints, es: Presión en uniones roscadas}
    cite: {source: inen-2010, clause: "7.4.3 b.1, b.2", evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.joints == "threaded"
    measure: pipe.pressure
    at_most: 35 kPa if pipe.route == "indoor" else 68 kPa
    fix: &weld-or-regulate
      en: "Weld or braze the joints of {subject}, or regulate it to {required} or less."
      es: "Suelde las uniones de {subject}, o regúlelo a {required} o menos."

  - id: threaded-size
    topic: pressure-class
    title: {en: Size of threaded pipe, es: Diámetro de la tubería roscada}
    cite: {source: inen-2010, clause: 7.4.3 b.3, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.joints == "threaded"
    measure: pipe.nominal_size
    at_most: 2 in  # DN 50
    fix: {en: "Weld the joints of {subject}.", es: "Suelde las uniones de {subject}."}

  - id: threaded-material
    topic: pressure-class
    title: {en: Only steel of schedule 35 or heavier is threaded, es: Solo se rosca acero de cédula 35 o superior}
    cite: {source: inen-2010, clause: 7.4.3 a, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.joints == "threaded"
    require: pipe.material in ("steel-40", "steel-80") or (pipe.material == "stainless-steel" and judgement())
    fix: {en: "Use schedule 40 steel, or another kind of joint.", es: Use acero de cédula 40 u otro tipo de unión.}

  - id: press-fit-pressure
    topic: pressure-class
    title: {en: Pressure at press-fit joints, es: Presión en uniones prensadas}
    cite: &press-fit {source: inen-2010, clause: 7.4.4.1 b, evidence: primary}
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.joints == "press"
    measure: pipe.pressure
    at_most: 103.8 kPa
    fix: *weld-or-regulate

  - id: press-fit-indoors
    topic: pressure-class
    title:
      en: Press-fit joints indoors lie in a duct of their own, vented outside
      es: Las uniones prensadas interiores van en un ducto propio, ventilado al exterior
    cite: *press-fit
    editions: [2010]
    each: {pipe: pipes}
    when: pipe.joints == "press" and pipe.route == "indoor"
    # Item c allows them inside a dwelling, on conditions that could not be read.
    require: pipe.ventilated_duct or (use == "residential" and judgement())
    fix: {en: "Run {subject} in a vented duct, or braze its joints.", es: "Lleve {subject} por un ducto ventilado, o suelde sus uniones."}

  - id: tested
    topic: pressure-test
    title: {en: The pipe has had a tightness test, es: El tramo tiene prueba de estanqueidad}
    cite: {source: acuerdo, clause: Art. 91, evidence: primary}
    cite_in: *quoted
    each: {pipe: pipes}
    require: count(pipe.tests) > 0
    fix: {en: "Test {subject} and record the result.", es: "Pruebe {subject} y registre el resultado."}

  - id: test-pressure
    topic: pressure-test
    title: {en: Pressure of the tightness test, es: Presión de la prueba de estanqueidad}
    cite: *carried-over
    cite_in: *quoted
    each: {pipe: pipes, test: pipe.tests}
    measure: test.pressure
    at_least: max(1.5 * pipe.pressure, 0.21 bar)
    fix: {en: "Repeat the test at {required} or more.", es: "Repita la prueba a {required} o más."}

  - id: test-medium
    topic: pressure-test
    title: {en: The test is made with air or an inert gas, es: La prueba se hace con aire o gas inerte}
    cite: *carried-over
    cite_in: *quoted
    each: {pipe: pipes, test: pipe.tests}
    require: test.medium in ("air", "nitrogen", "co2", "inert-gas")
    fix: {en: Repeat the test with air or nitrogen., es: Repita la prueba con aire o nitrógeno.}

  - id: test-duration
    topic: pressure-test
    title: {en: Duration of the tightness test, es: Duración de la prueba de estanqueidad}
    cite: *carried-over
    cite_in: *quoted
    each: {pipe: pipes, test: pipe.tests}
    measure: test.duration
    at_least: 10 min
    fix: {en: "Repeat the test for {required} or more.", es: "Repita la prueba durante {required} o más."}

  - id: test-drop
    topic: pressure-test
    title: {en: The pressure holds throughout the test, es: La presión se mantiene durante la prueba}
    cite: *carried-over
    cite_in: *quoted
    each: {pipe: pipes, test: pipe.tests}
    measure: test.final_pressure
    at_least: test.pressure
    fix: {en: "Find and repair the leak, then repeat the test.", es: Localice y repare la fuga; después repita la prueba.}

not_covered:
  - what: {en: "greatest pressure indoors, and class of the test gauge", es: presión máxima en interiores y clase del manómetro de prueba}
    why: {en: Neither was found in any edition., es: No se encontraron en ninguna edición.}
  - what: {en: "thread form, sealant and certificates of press-fit joints", es: "tipo de rosca, sellante y certificados de las uniones prensadas"}
    why:
      en: Clauses 7.4.3 a and 7.4.4.1 a set them, but a file does not record them. Check them on site.
      es: Los apartados 7.4.3 a y 7.4.4.1 a los fijan, pero el archivo no los recoge. Compruébelos en obra.
    editions: [2010]
