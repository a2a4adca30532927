tables:
  # The traditional classes and the MOP bands are two schemes. Neither maps onto the other.
  pressure_classes:
    title: {en: Traditional pressure classes, es: Clases de presión tradicionales}
    columns: [P, name]
    rows:
      - [P <= 0.05 bar,            BP]
      - [0.05 bar < P <= 0.4 bar,  MPA]
      - [0.4 bar < P <= 4 bar,     MPB]
    labels:
      name: {en: class, es: clase}
  tightness_2014:
    title: {en: "Tightness test, 2014 edition", es: "Prueba de estanqueidad, edición de 2014"}
    columns: [MOP, band, pressure, duration, gauge]
    rows:
      - [MOP <= 0.05 bar,            MOP ≤ 50 mbar,             0.1 bar,  15 min,  "-"]
      - [0.05 bar < MOP <= 0.4 bar,  50 mbar < MOP ≤ 400 mbar,  1 bar,    15 min,  1.6 bar]
      - [0.4 bar < MOP <= 2 bar,     400 mbar < MOP ≤ 2 bar,    3.5 bar,  30 min,  6 bar]
      - [2 bar < MOP <= 5 bar,       2 bar < MOP ≤ 5 bar,       7 bar,    60 min,  10 bar]
    labels:
      band: {en: band, es: intervalo}
      pressure: {en: pressure, es: presión}
      duration: {en: duration, es: duración}
      gauge: {en: gauge, es: manómetro}
  tightness_2005:
    title: {en: "Tightness test, 2005 edition", es: "Prueba de estanqueidad, edición de 2005"}
    columns: [MOP, band, factor, duration]
    rows:
      - [MOP <= 0.1 bar,          MOP ≤ 100 mbar,          2.5,   15 min]
      - [0.1 bar < MOP <= 2 bar,  100 mbar < MOP ≤ 2 bar,  1.75,  30 min]
      - [2 bar < MOP <= 5 bar,    2 bar < MOP ≤ 5 bar,     1.4,   60 min]
    labels:
      band: {en: band, es: intervalo}
      factor: {en: factor, es: factor}
      duration: {en: duration, es: duración}

define:
  under_2005_edition:
    title: {en: installed under the 2005 edition, es: instalada con la edición de 2005}
    value: stated(installed) and installed < 2016-01-02
  mop_band:
    title: {en: MOP band, es: tramo de MOP}
    of: {pipe: pipe}
    value: tightness_2005[pipe.pressure].band if under_2005_edition else tightness_2014[pipe.pressure].band
  tested_length:
    title: {en: length of pipe under test, es: longitud de tubería probada}
    of: {test: pressure_test}
    value: sum(pipe.length for pipe in test.pipes)
  individual_run:
    title: {en: it is an individual installation, es: es una instalación individual}
    of: {test: pressure_test}
    value: >-
      stated(single_family) and single_family
      or all(stated(pipe.stretch) and pipe.stretch in ("individual", "appliance") for pipe in test.pipes)
  large_flow:
    title: {en: the flow is large enough for a longer test, es: el caudal exige una prueba más larga}
    of: {pipe: pipe}
    value: pipe.flow > 150 m3/h
  gauge_reading:
    title: {en: reading as a share of the full scale, es: lectura respecto al fondo de escala}
    of: {test: pressure_test}
    value: percent(test.pressure / test.gauge_range)
  # The lowest band has a water column. The 2005 table names the same gauges, or a smaller one without saying which.
  tabled_gauge:
    title: {en: it is the gauge that the table names, es: es el manómetro que indica la tabla}
    of: {pipe: pipe, test: pressure_test}
    phrase:
      en: "{test} used the gauge that the table names for {pipe}"
      es: "{test} usó el manómetro que la tabla indica para {pipe}"
    value: >-
      test.pressure < test.gauge_range and tightness_2014[pipe.pressure].band != "MOP ≤ 50 mbar"
      and test.gauge_range == tightness_2014[pipe.pressure].gauge

computed:
  - name: pressure_class
    title: {en: pressure class, es: clase de presión}
    each: {pipe: pipes}
    value: pressure_classes[pipe.pressure].name
  - name: mop_band
    title: {en: MOP band, es: tramo de MOP}
    each: {pipe: pipes}
    value: mop_band(pipe)

rules:
  - id: operating-pressure
    topic: pressure-class
    title:
      en: The operating pressure is 5 bar or less; above that, UNE 60620 applies
      es: La presión de operación no pasa de 5 bar; por encima rige UNE 60620
    cite: {source: rd-919, clause: "ITC-ICG 07, 2", evidence: primary}
    each: {pipe: pipes}
    require: pipe.pressure <= 5 bar or judgement()

  - id: pipe-tested
    topic: pressure-test
    title: {en: The pipe has had a tightness test, es: Se ha hecho la prueba de estanqueidad del tramo}
    cite: {source: rd-919, clause: "ITC-ICG 07, 3.3", evidence: primary}
    each: {pipe: pipes}
    require: any(true for test in pipe.tests)
    fix: {en: "Test {subject} and record the result.", es: "Pruebe {subject} y anote el resultado."}

  - id: test-pressure
    topic: pressure-test
    title: {en: Pressure of the tightness test, es: Presión de la prueba de estanqueidad}
    cite: &part-8 {source: une-60670, clause: {en: part 8, es: parte 8}, evidence: unconfirmed}
    each: &each-test {pipe: pipes, test: pipe.tests}
    measure: test.pressure
    more_than: >-
      tightness_2005[pipe.pressure].factor * pipe.pressure if under_2005_edition
      else tightness_2014[pipe.pressure].pressure
    fix: {en: "Test {subject} again at more than {required}.", es: "Repita la prueba de {subject} a más de {required}."}

  - id: test-duration
    topic: pressure-test
    title: {en: Duration of the tightness test, es: Duración de la prueba de estanqueidad}
    cite: *part-8
    each: *each-test
    measure: test.duration
    at_least: tightness_2005[pipe.pressure].duration if under_2005_edition else tightness_2014[pipe.pressure].duration
    relaxed:
      - title: {en: a short run at low pressure, es: tramo corto a baja presión}
        when: mop_band(pipe) in ("MOP ≤ 50 mbar", "MOP ≤ 100 mbar") and tested_length(test) < 10 m
        to: 10 min
        last_resort: true
      - title: {en: a short individual installation, es: instalación individual corta}
        when: mop_band(pipe) == "2 bar < MOP ≤ 5 bar" and individual_run(test) and tested_length(test) < 20 m
        to: 30 min
        last_resort: true
    fix: &test-longer {en: "Test {subject} again for {required}.", es: "Repita la prueba de {subject} durante {required}."}

  # 150 m3/h of propane is some 4 MW, so housing is not asked for its loads on this account alone.
  - id: test-duration-large-flow
    topic: pressure-test
    title: {en: Duration of the tightness test at a large flow, es: Duración de la prueba de estanqueidad con gran caudal}
    cite: *part-8
    each: *each-test
    when: not under_2005_edition and large_flow(pipe) and (stated(large_flow(pipe)) or use != "residential")
    measure: test.duration
    at_least: 24 h if pipe.flow > 600 m3/h else 6 h
    fix: *test-longer

  - id: test-medium
    topic: pressure-test
    title: {en: The test is made with air or an inert gas, es: La prueba se hace con aire o gas inerte}
    cite: *part-8
    each: *each-test
    require: test.medium in ("air", "nitrogen", "co2", "inert-gas")
    fix: {en: "Test {subject} again with air or nitrogen.", es: "Repita la prueba de {subject} con aire o nitrógeno."}

  - id: test-holds
    topic: pressure-test
    title: {en: The pressure holds to the end of the test, es: La presión se mantiene hasta el final de la prueba}
    cite: *part-8
    each: *each-test
    measure: test.final_pressure
    at_least: test.pressure
    severity: principal
    fix: {en: "Find and repair the leak, then test {subject} again.", es: "Localice y repare la fuga, y repita la prueba de {subject}."}

  - id: test-gauge
    topic: pressure-test
    title:
      en: The gauge has the range that the table names, or reads between 35 % and 75 % of its scale
      es: El manómetro tiene el rango que indica la tabla, o marca entre el 35 % y el 75 % de su escala
    cite: {source: une-60670, evidence: secondary, seen_in: guide}
    each: *each-test
    require: >-
      test.pressure <= test.gauge_range if test.digital_gauge
      else 35 % <= gauge_reading(test) <= 75 % or unconfirmed(tabled_gauge(pipe, test))
    fix:
      en: "Test {subject} again with a gauge whose scale suits the pressure."
      es: "Repita la prueba de {subject} con un manómetro de escala adecuada a la presión."

not_covered:
  - what: {en: pipes above 5 bar, es: tuberías a más de 5 bar}
    why: {en: "They follow UNE 60620, which this pack does not hold.", es: "Se rigen por UNE 60620, que no se incluye."}
  - what: {en: laying of buried pipes, es: tendido de tuberías enterradas}
    why:
      en: They follow UNE 60310 or UNE 60311, which this pack does not hold. Their test is judged like any other pipe's.
      es: Se rigen por UNE 60310 o UNE 60311, que no se incluyen. Su prueba se juzga como la de cualquier otro tramo.
  - what: {en: longer tests in housing, es: pruebas más largas en viviendas}
    why:
      en: They start at 150 m3/h, and in housing are checked only where the file gives the loads.
      es: Empiezan en 150 m3/h, y en viviendas solo se comprueban si el archivo da los consumos.
  - what: {en: class of the test gauge, es: clase del manómetro de prueba}
    why: {en: A file does not give its accuracy or its dial., es: El archivo no recoge su exactitud ni su esfera.}
