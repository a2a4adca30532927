format: 1
id: design-practice
title: {en: Design practice, es: Buenas prácticas de diseño}
about:
  en: >-
    Whether the installation works: vaporization, pressure drop, velocity, regulators and meters. The criteria come from
    a thesis, lecture notes and a paper, not from a norm, so no norm's verdict rests on them. A file may set its own
    drops, velocity, autonomy and tolerance under `design`.
  es: >-
    Si la instalación funciona: vaporización, pérdida de carga, velocidad, reguladores y contadores. Los criterios
    proceden de una tesis, unos apuntes y un artículo, no de una norma, así que el dictamen de ninguna norma depende de
    ellos. El archivo puede fijar sus propias pérdidas, velocidad, autonomía y tolerancia en `design`.
editions: [1]
sources:
  thesis:
    en: André and Vargas, Diseño y análisis económico de una instalación de GLP (2005)
    es: André y Vargas, Diseño y análisis económico de una instalación de GLP (2005)
  notes: Carcedo, Cálculo de instalaciones
  panama:
    en: Venegas and others, Optimización en el dimensionamiento de un sistema industrial de GLP
    es: Venegas y otros, Optimización en el dimensionamiento de un sistema industrial de GLP

check_first:
  - en: The design temperature and the reserve level. Vaporization turns on both, and each has a default.
    es: La temperatura de cálculo y el nivel de reserva. La vaporización depende de ambos, y cada uno tiene un valor por defecto.
  - en: The least bores, meter fittings and regulator tolerances are a Spanish natural gas supplier's practice.
    es: Los diámetros mínimos, los accesorios del contador y las tolerancias son la práctica de una distribuidora española de gas natural.
  - en: The default stresses for wall thickness are model-recalled.
    es: Las tensiones por defecto para el espesor de pared proceden de la memoria de un modelo.

not_covered:
  - what: {en: vaporization of cylinders, es: vaporización de las botellas}
    why: {en: The sources give no method for it., es: Las fuentes no dan un método.}
  - what: {en: autonomy with no target, es: autonomía sin objetivo}
    why:
      en: The sources accept from 11 to 30 days. It is computed always, and judged where design.min_autonomy is stated.
      es: Las fuentes aceptan de 11 a 30 días. Se calcula siempre, y se juzga si se indica design.min_autonomy.
  - what: {en: flows round a loop, es: caudales en anillo}
    why:
      en: Only branched networks are solved. A pipe on a loop passes only if it could carry the whole load.
      es: Solo se calculan redes ramificadas. Un tramo en anillo solo cumple si admite todo el consumo.
  - what: {en: height of risers, es: altura de los montantes}
    why:
      en: The formulas leave out the weight of the gas. Propane at low pressure loses about 0.06 mbar for each metre that it climbs.
      es: Las fórmulas no incluyen el peso del gas. El propano a baja presión pierde unos 0,06 mbar por metro que sube.
