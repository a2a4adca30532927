format: 1
id: nfpa-58
title: NFPA 58
about:
  en: >-
    The Liquefied Petroleum Gas Code, with the rules of NFPA 54 for piping after the final regulator. The body of
    neither code was available: the limits come from codes that borrow from them, from secondary sources or from a
    model's recall, and each finding says which. Containers are classed in US gallons whatever the file's units. A
    distance is held to the figure printed in the file's units: 10 ft, or 3 m. Distances are measured in plan, which is
    stricter than the code where it says "in any direction". Describe a partly buried tank as aboveground.
  es: >-
    El Código del Gas Licuado de Petróleo, con las reglas de NFPA 54 para las tuberías tras el último regulador. No se
    dispuso del texto de ninguno de los dos: los límites proceden de códigos que los reproducen, de fuentes secundarias
    o de la memoria de un modelo, y cada hallazgo lo indica. Los recipientes se clasifican en galones estadounidenses,
    sean cuales sean las unidades del archivo. A cada distancia se le exige la cifra impresa en las unidades del
    archivo: 10 ft, o 3 m. Las distancias se miden en planta, lo que es más estricto que el código donde dice «en
    cualquier dirección». Describa un depósito semienterrado como aéreo.
editions: [2020, 2017]

sources:
  nfpa-58: NFPA 58 ({edition})
  nfpa-54: NFPA 54
  chapter-8: {en: "an extract of NFPA 58, chapter 8, of unknown edition", es: "un extracto del capítulo 8 de NFPA 58, de edición desconocida"}
  nfpa-1: {en: "NFPA 1 (2018), chapter 69", es: "NFPA 1 (2018), capítulo 69"}
  osha: {en: "29 CFR 1910.110, drawn from an older NFPA 58", es: "29 CFR 1910.110, tomado de una NFPA 58 anterior"}
  cfr-49: 49 CFR 180.209
  ohio: {en: "Ohio Fire Code, Table 6104.3", es: "Ohio Fire Code, tabla 6104.3"}
  minnesota: Minnesota Fire Code
  irc: International Residential Code (2018)
  plumbing-code: {en: "a plumbing code's extract of NFPA 54, 8.1", es: "el extracto de NFPA 54, 8.1, en un código de fontanería"}
  north-carolina: {en: North Carolina's guidance on LP-gas, es: las guías de GLP de Carolina del Norte}
  oregon: {en: the Oregon State Fire Marshal's checklist, es: la lista de inspección de los bomberos de Oregón}
  utah: {en: North Summit Fire District's plan review form, es: el formulario de revisión de North Summit Fire District}
  hawaii-gas: {en: Hawaii Gas's engineering guide, es: la guía de ingeniería de Hawaii Gas}
  uae: {en: a summary of the UAE fire code, es: un resumen del código de incendios de los Emiratos}
  lp-gas-magazine: LP Gas Magazine
  trade: {en: propane suppliers' guides and the trade press, es: guías de distribuidores de propano y prensa del sector}
  notes: {en: published notes that quote the code, es: apuntes publicados que citan el código}

check_first:
  - en: When the point-of-transfer table applies, its parts C, F2, I, J and K, and all of its figures in metres.
    es: Cuándo se aplica la tabla del punto de trasvase, sus partes C, F2, I, J y K, y todas sus cifras en metros.
  - en: The 2020 wording on groups of small containers, and that buried tanks are measured from the shell.
    es: El texto de 2020 sobre grupos de recipientes pequeños, y que los depósitos enterrados se miden desde su pared.
  - en: Where an extinguisher is required and where it is not.
    es: Dónde se exige extintor y dónde no.
  - en: The 30 psig limit on polyethylene, the exceptions to two-stage regulation, and 5 ft from a regulator's vent to ignition.
    es: El límite de 30 psig del polietileno, las excepciones a la doble etapa y los 5 ft del venteo del regulador a un foco de ignición.
  - en: Whether brazed, flanged or pressed joints may carry over 5 psig indoors. Here only welded ones may.
    es: Si las uniones con soldadura fuerte, bridadas o prensadas admiten más de 5 psig en interiores. Aquí solo las soldadas.
  - en: The figures for roofs, vaporizers, groups of large tanks and cylinder stores.
    es: Las cifras de azoteas, vaporizadores, grupos de depósitos grandes y almacenes de botellas.
  - en: The metres for combustibles, flammable liquids, dikes, overhangs and fences. The sources gave feet, rounded here as in the tables.
    es: Los metros de combustibles, líquidos inflamables, cubetos, voladizos y cerramientos. Las fuentes daban pies, redondeados aquí como en las tablas.
  - en: >-
      Clause numbers. They follow the 2017 edition and are taken to be the same in 2020. Only 4.3.1, 6.5.3, 6.8.7, 6.27
      and Tables 6.4.1.1 and 6.7.2.1 were seen in a law or code; most of the others are model-recalled.
    es: >-
      Los números de apartado. Siguen la edición de 2017 y se suponen iguales en 2020. Solo 4.3.1, 6.5.3, 6.8.7, 6.27 y
      las tablas 6.4.1.1 y 6.7.2.1 se vieron en una ley o un código; casi todos los demás proceden de la memoria de un modelo.

define:
  # Where its volume is not stated, a cylinder's charge bounds it: from the gas's filling limit to the lowest, 41 %.
  cylinder_volume:
    title: {en: water capacity of each cylinder, es: volumen geométrico de cada botella}
    of: {group: cylinders}
    value: >-
      group.volume if stated(group.volume)
      else max(group.mass / (filling[gravity].up_to_1200_gal * 1000 kg/m3), min(group.volume, group.mass / 410 kg/m3))
  storage:
    title: {en: total water capacity, es: volumen geométrico total}
    value: sum(tank.volume for tank in tanks) + sum(group.count * cylinder_volume(group) for group in cylinders)
  is_plant:
    title: {en: "the storage is that of a bulk or industrial plant", es: "el almacenamiento es el de una planta"}
    value: storage > 4000 gal
  is_buried:
    title: {en: the tank is buried or mounded, es: el depósito está enterrado o en talud}
    of: {tank: tank}
    value: tank.placement in ("underground", "mounded")
  # An opening at ground level is below any outlet, whose height then need not be asked.
  is_below:
    title: {en: the opening is below the outlet, es: la abertura queda por debajo de la salida de gas}
    of: {opening: opening, outlet: length}
    phrase: {en: "{opening} is below {outlet}", es: "{opening} queda por debajo de {outlet}"}
    value: opening.height <= 0 ft or opening.height < outlet

not_covered:
  - what: {en: "appliances, rooms and flues", es: "aparatos, locales y conductos"}
    why: {en: NFPA 54 governs them and those chapters were not available., es: Los regula NFPA 54 y no se dispuso de esos capítulos.}
  - what: {en: pipe sizing, es: dimensionado de tuberías}
    why:
      en: Pressure drops are computed, by the equations of NFPA 54 if the file asks, and design-practice judges them.
      es: Las pérdidas de carga se calculan, con las ecuaciones de NFPA 54 si el archivo lo pide, y las juzga design-practice.
  - what: {en: conduct of a transfer, es: maniobras de trasvase}
    why:
      en: Ignition sources, hot work and engines during filling, and cargo vehicles, are no part of the installation.
      es: Los focos de ignición, trabajos en caliente y motores durante el llenado, y las cisternas, no son parte de la instalación.
  - what: {en: rare exceptions, es: excepciones poco frecuentes}
    why:
      en: >-
        These are not granted, and the inspector may waive the finding: one gate in a very small fence, low-emission
        transfer at a dispenser, a higher relief setting on a tank built before 1950, and criteria of cathodic
        protection other than -0.85 V.
      es: >-
        No se conceden, y el inspector puede eximir el hallazgo: una sola puerta en un cerramiento muy pequeño, trasvase
        de bajas emisiones en un surtidor, un tarado mayor en un depósito anterior a 1950 y criterios de protección
        catódica distintos de -0,85 V.
  - what: {en: local amendments, es: enmiendas locales}
    why:
      en: Many authorities ask more, such as no tanks on roofs or a longer pressure test. Add them in a pack that extends this one.
      es: Muchas autoridades exigen más, como prohibir depósitos en azotea o alargar la prueba. Añádalas en una norma que amplíe esta.
