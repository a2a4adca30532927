format: 1
id: inen-2260
title: NTE INEN 2260
about:
  en: >-
    Ecuador's standard for fuel gas installations. Only fragments of the 2010 text were read, so that edition rests
    mostly on the gas chapter of the national fire regulation, Acuerdo 01257 of 2009, which has legal force of its own
    and is cited by its own articles. The 1999 edition holds what a 2005 thesis quotes or applies. Where 2010 borrows a
    figure from it, the finding is marked unconfirmed.
  es: >-
    La norma ecuatoriana de instalaciones de gases combustibles. Del texto de 2010 solo se leyeron fragmentos, así que
    esa edición se apoya sobre todo en el capítulo de gas del reglamento nacional contra incendios, el Acuerdo 01257 de
    2009, que tiene fuerza legal propia y se cita por sus artículos. La edición de 1999 recoge lo que cita o aplica una
    tesis de 2005. Cuando 2010 toma de ella una cifra, el resultado se marca como sin confirmar.
editions: [2010, 1999]
sources:
  inen-2010: NTE INEN 2260:2010
  inen-1999: NTE INEN 2260:1999
  acuerdo: Acuerdo 01257 (2009)
  inen-440: NTE INEN 440:1984
  nec: NEC-SB-IG
  rtq: RTQ 1/2015
  thesis:
    en: André and Vargas, Diseño y análisis económico de una instalación de GLP (2005)
    es: André y Vargas, Diseño y análisis económico de una instalación de GLP (2005)
  slides:
    en: the training slides Capacitación norma técnica INEN 2260 (2011)
    es: las diapositivas Capacitación norma técnica INEN 2260 (2011)
  rtq-notes:
    en: the course notes Instalaciones, protección contra incendios
    es: los apuntes Instalaciones, protección contra incendios

check_first:
  - en: Whether the 2010 edition kept Tabla 5 of Acuerdo 01257, which is nine months older and was read in a single retyped copy.
    es: Si la edición de 2010 mantuvo la Tabla 5 del Acuerdo 01257, que es nueve meses anterior y se leyó en una sola copia transcrita.
  - en: The 2010 pressure classes and tightness test. The pack carries over those of 1999.
    es: Las clases de presión y la prueba de estanqueidad de 2010. Aquí se usan las de 1999.
  - en: Extinguishers and water. The figures are a design choice in the thesis; no table by stored volume was found.
    es: Extintores y agua. Las cifras son una decisión de diseño de la tesis; no se encontró una tabla por volumen almacenado.
  - en: >-
      The pack's readings of Tabla 5: S and S1 both apply; a buried tank is measured from its relief valve, but for the
      clear space; a mounded tank lies between the two halves of the table; high voltage is above 1 kV; any wall takes
      Ref. 3, whose 5 m for class A-3 may be a misprint.
    es: >-
      La lectura que aquí se hace de la Tabla 5: rigen S y S1 a la vez; un tanque enterrado se mide desde su válvula de
      alivio, salvo el espacio libre; uno en talud queda entre las dos mitades de la tabla; alta tensión es más de 1 kV;
      todo muro toma la Ref. 3, cuyos 5 m de la clase A-3 pueden ser una errata.
  - en: The 1999 distances. The thesis credits both its tables to NFPA 58, swaps their captions and prints one band of volume.
    es: Las distancias de 1999. La tesis atribuye sus dos tablas a NFPA 58, intercambia sus títulos y da un solo intervalo de volumen.
  - en: That copper must be brazed under the 2010 edition, which is model-recalled.
    es: Que la edición de 2010 exija soldadura fuerte en el cobre, dato que procede de la memoria de un modelo.

define:
  station_volume:
    title: {en: total volume of the tanks, es: volumen total de los tanques}
    value: sum(tank.volume for tank in tanks)
  in_the_open:
    title: {en: the tank is above ground or on a roof, es: el tanque está sobre superficie o en azotea}
    of: {tank: tank}
    value: tank.placement in ("aboveground", "rooftop")
  on_a_roof:
    title: {en: the tank is on a roof, es: el tanque está en azotea}
    of: {tank: tank}
    value: tank.placement == "rooftop"

not_covered:
  - what: {en: the rest of the 2010 text, es: el resto del texto de 2010}
    why:
      en: Only its scope, some definitions and the clauses on threaded and press-fit joints were read.
      es: Solo se leyeron su alcance, algunas definiciones y los apartados de uniones roscadas y prensadas.
    editions: [2010]
  - what: {en: the rest of the 1999 text, es: el resto del texto de 1999}
    why:
      en: Only what the thesis quotes is known, and it has no limits for burial, pipe routes, appliances or permits.
      es: Solo se conoce lo que cita la tesis, que no da límites de enterramiento, trazado, artefactos ni permisos.
    editions: [1999]
  - what: {en: "meters, regulators and shut-off valves: place and size", es: "medidores, reguladores y llaves de corte: ubicación y tamaño"}
    why:
      en: No rule was found. The design-practice pack judges their capacity.
      es: No se encontró ninguna regla. Las buenas prácticas de diseño (design-practice) juzgan su capacidad.
