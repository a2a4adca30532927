# The tank itself: fill limit, relief and corrosion.
tables:
  filling:
    title: {en: "Greatest fill, as a share of the water weight", es: "Llenado máximo, en proporción al peso de agua"}
    # SG is the liquid's specific gravity at 60 °F.
    columns: [SG, up_to_1200_gal, over_1200_gal, buried]
    rows:
      - [0.496 <= SG <= 0.503, 41 %, 44 %, 45 %]
      - [0.503 < SG <= 0.510,  42 %, 45 %, 46 %]
      - [0.510 < SG <= 0.519,  43 %, 46 %, 47 %]
      - [0.519 < SG <= 0.527,  44 %, 47 %, 48 %]
      - [0.527 < SG <= 0.536,  45 %, 48 %, 49 %]
      - [0.536 < SG <= 0.544,  46 %, 49 %, 50 %]
      - [0.544 < SG <= 0.552,  47 %, 50 %, 51 %]
      - [0.552 < SG <= 0.560,  48 %, 51 %, 52 %]
      - [0.560 < SG <= 0.568,  49 %, 52 %, 53 %]
      - [0.568 < SG <= 0.576,  50 %, 53 %, 54 %]
      - [0.576 < SG <= 0.584,  51 %, 54 %, 55 %]
      - [0.584 < SG <= 0.592,  52 %, 55 %, 56 %]
      - [0.592 < SG <= 0.600,  53 %, 56 %, 57 %]
    labels:
      up_to_1200_gal: {en: up to 1200 gal, es: hasta 1200 gal}
      over_1200_gal: {en: over 1200 gal, es: más de 1200 gal}
      buried: {en: buried, es: enterrado}
  expansion:
    title: {en: Correction of the liquid's volume to 60 °F, es: Corrección del volumen de líquido a 60 °F}
    # Printed for 0.500, 0.510 and so on. Each row serves the gravities nearest to it.
    columns: [SG, at_40_f, at_50_f]
    rows:
      - [SG <= 0.505,         1.033, 1.017]
      - [0.505 < SG <= 0.515, 1.031, 1.016]
      - [0.515 < SG <= 0.525, 1.029, 1.015]
      - [0.525 < SG <= 0.535, 1.028, 1.014]
      - [0.535 < SG <= 0.545, 1.026, 1.013]
      - [0.545 < SG <= 0.555, 1.025, 1.013]
      - [0.555 < SG <= 0.565, 1.024, 1.012]
      - [0.565 < SG <= 0.575, 1.023, 1.011]
      - [0.575 < SG <= 0.585, 1.021, 1.011]
      - [SG > 0.585,          1.020, 1.010]
    labels:
      at_40_f: {en: at 40 °F, es: a 40 °F}
      at_50_f: {en: at 50 °F, es: a 50 °F}

define:
  gravity:
    title: {en: specific gravity of the liquid, es: densidad relativa del líquido}
    value: gas.liquid_density / 1000 kg/m3
  overall_length:
    title: {en: overall length, es: longitud total}
    of: {tank: tank}
    value: tank.height if stated(tank.orientation) and tank.orientation == "vertical" else tank.length
  surface:
    title: {en: outer surface, es: superficie exterior}
    of: {tank: tank}
    value: >-
      tank.surface if stated(tank.surface)
      else 3.14159265 * tank.diameter * (
        tank.diameter if stated(tank.orientation) and tank.orientation == "sphere"
        else overall_length(tank) if tank.heads == "hemispherical"
        else overall_length(tank) + 0.3 * tank.diameter)
  full_relief_flow:
    title: {en: relief flow for a tank above ground, es: caudal de alivio de un depósito aéreo}
    of: {tank: tank}
    value: max(626 ft3/min, 53.632 ft3/min * (surface(tank) / 1 ft2) ** 0.82)
  buried_share:
    title: {en: share of the flow that a buried tank needs, es: parte del caudal que necesita un depósito enterrado}
    value: 30 %
  needs_cathodic_protection:
    title: {en: the tank needs cathodic protection, es: el depósito necesita protección catódica}
    of: {tank: tank}
    value: is_buried(tank) and not (stated(installed) and installed < 2011-01-01)
  has_cathodic_protection:
    title: {en: the tank is buried with cathodic protection, es: el depósito está enterrado con protección catódica}
    of: {tank: tank}
    value: is_buried(tank) and tank.burial.cathodic_protection != "none"

rules:
  - id: fill-limit
    topic: tank
    title: {en: Level to which the tank is filled, es: Nivel máximo de llenado del depósito}
    cite: {source: nfpa-58, clause: {en: Table 7.4.2.2, es: tabla 7.4.2.2}, evidence: secondary, seen_in: osha}
    each: {tank: tanks}
    # A design that counts on a higher level than the gauge's is judged by it.
    measure: max(tank.fill_limit, design.max_fill) if stated(design.max_fill) else tank.fill_limit
    # A fixed gauge is set for liquid at 40 °F above ground, and at 50 °F below.
    at_most: >-
      filling[gravity].buried / (gravity * expansion[gravity].at_50_f) if is_buried(tank)
      else (filling[gravity].up_to_1200_gal if tank.volume <= 1200 gal else filling[gravity].over_1200_gal)
           / (gravity * expansion[gravity].at_40_f)
    fix:
      en: Set the fixed level gauge, and the design's max_fill if it is given, at {required} or less.
      es: Ajuste el indicador de máximo llenado, y max_fill del diseño si se indica, a {required} o menos.

  - id: design-pressure
    topic: tank
    title: {en: Design pressure of a tank for propane, es: Presión de diseño de un depósito de propano}
    cite: &osha {source: nfpa-58, evidence: secondary, seen_in: osha}
    each: {tank: tanks}
    # A gas of lower vapour pressure may do with less.
    when: gas.name == "propane" or judgement()
    measure: tank.design_pressure
    at_least: 250 psig
    fix: {en: "Use a tank designed for {required} or more.", es: "Use un depósito diseñado para {required} o más."}

  - id: relief-setting-highest
    topic: tank
    title: {en: The relief valve is not set above the design pressure, es: La válvula de seguridad no está tarada por encima de la presión de diseño}
    cite: *osha
    each: {tank: tanks}
    measure: tank.relief_pressure
    at_most: tank.design_pressure
    fix: &reset {en: "Fit a relief valve set at {required}.", es: "Instale una válvula de seguridad tarada a {required}."}

  - id: relief-setting-lowest
    topic: tank
    title: {en: The relief valve is not set below the design pressure, es: La válvula de seguridad no está tarada por debajo de la presión de diseño}
    cite: {source: nfpa-58, evidence: unconfirmed}
    each: {tank: tanks}
    measure: tank.relief_pressure
    at_least: tank.design_pressure
    fix: *reset

  - id: relief-flow
    topic: tank
    title: {en: Flow of the relief valve, es: Caudal de la válvula de seguridad}
    cite: *osha
    each: {tank: tanks}
    measure: tank.relief_capacity
    at_least: >-
      full_relief_flow(tank) if not is_buried(tank)
      else full_relief_flow(tank) * (buried_share if tank.placement == "underground" else unconfirmed(buried_share))
    fix: &larger-relief
      en: Fit relief valves that pass {required} of air or more.
      es: Instale válvulas de seguridad que descarguen {required} de aire o más.

  - id: dual-use-relief-flow
    topic: tank
    title: {en: Flow of the relief valve of a buried dual-use tank, es: Caudal de la válvula de seguridad de un depósito de doble uso enterrado}
    cite: *osha
    each: {tank: tanks}
    when: is_buried(tank) and tank.burial.dual_use
    measure: tank.relief_capacity
    at_least: full_relief_flow(tank)
    fix: *larger-relief

  - id: relief-discharge
    topic: tank
    title:
      en: The relief valve discharges upwards, unobstructed and with no shut-off before it
      es: La válvula de seguridad descarga hacia arriba, sin obstáculos ni llave previa
    cite: *osha
    each: {tank: tanks}
    # A small tank may discharge sideways, but may have no shut-off either.
    require: tank.relief_clear or (is_small(tank.volume) and judgement())
    fix:
      en: Point the discharge upwards, clear it, and remove any valve between it and the tank.
      es: Dirija la descarga hacia arriba, despéjela y retire toda llave entre ella y el depósito.

  - id: relief-rain-cap
    topic: tank
    title: {en: The relief valve has a rain cap, es: La válvula de seguridad tiene caperuza contra la lluvia}
    cite: *osha
    each: {tank: tanks}
    when: not is_small(tank.volume)
    require: '"rain-cap" in tank.fittings'
    fix: {en: Fit a loose rain cap., es: Coloque una caperuza que salte con la descarga.}

  - id: buried-coating
    topic: tank
    title: {en: A buried tank has a sound protective coating, es: El depósito enterrado tiene el revestimiento en buen estado}
    cite: {source: nfpa-58, clause: "6.8", evidence: secondary, seen_in: osha}
    each: {tank: tanks}
    when: is_buried(tank)
    require: tank.coating_sound
    fix: {en: Repair the coating., es: Repare el revestimiento.}

  - id: cathodic-protection
    topic: tank
    title: {en: A tank buried since 2011 has cathodic protection, es: El depósito enterrado desde 2011 tiene protección catódica}
    cite: {source: nfpa-58, evidence: secondary, seen_in: lp-gas-magazine}
    each: {tank: tanks}
    when: needs_cathodic_protection(tank)
    require: has_cathodic_protection(tank)
    fix:
      en: Fit anodes or impressed current. If the tank is older, state when it was installed.
      es: Instale ánodos o corriente impresa. Si el depósito es anterior, indique la fecha de instalación.

  - id: cathodic-potential
    topic: tank
    title: {en: Potential of a protected tank against copper sulphate, es: Potencial del depósito protegido frente a sulfato de cobre}
    cite: {source: nfpa-58, evidence: secondary, seen_in: trade}
    each: {tank: tanks}
    when: has_cathodic_protection(tank)
    measure: tank.burial.potential
    at_most: -0.85 V
    fix:
      en: Renew the anodes or adjust the rectifier until the reading is {required} or more negative.
      es: Renueve los ánodos o ajuste el rectificador hasta medir {required} o un valor más negativo.

not_covered:
  - what: {en: a tank's valves and gauges, es: válvulas e indicadores del depósito}
    why: {en: The code's table of them was not available., es: No se dispuso de la tabla del código.}
  - what: {en: the pressure at which a relief valve really opens, es: presión real de apertura de la válvula de seguridad}
    why:
      en: The setting that is judged is the one marked on the valve. Its maker is allowed 10 % more.
      es: Se juzga el tarado marcado en la válvula. Su fabricante tiene una tolerancia del 10 % por encima.
