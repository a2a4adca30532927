define:
  relief_flow:
    title: {en: flow of air for the whole outer surface, es: caudal de aire para toda la superficie exterior}
    of: {tank: tank}
    value: 10.6552 m3/min * (tank.surface / 1 m2) ** 0.82
  earth_covered:
    title: {en: the tank is buried or mounded, es: el depósito está enterrado o en talud}
    of: {tank: tank}
    value: tank.placement in ("underground", "mounded")
  cathodically_protected:
    title: {en: the tank has cathodic protection, es: el depósito tiene protección catódica}
    of: {tank: tank}
    value: earth_covered(tank) and tank.burial.cathodic_protection != "none"
  sprayed:
    title: {en: there is a water spray, es: hay agua pulverizada}
    value: site.fire_protection == "spray"
  # The two accounts of the threshold conflict.
  may_need_spray:
    title: {en: the tank needs cooling, es: el depósito precisa refrigeración}
    of: {tank: tank}
    value: tank.placement in ("aboveground", "rooftop") and tank.volume > between(20 m3, 60 m3)

rules:
  - id: relief-capacity
    topic: tank
    title: {en: Flow of the relief valve, es: Caudal de la válvula de seguridad}
    cite: {source: une-60250, evidence: secondary, seen_in: notes}
    each: {tank: tanks}
    measure: tank.relief_capacity
    at_least: >-
      relief_flow(tank) * (0.7 if tank.placement == "underground" else between(0.7, 1) if tank.placement == "mounded" else 1)
    fix: {en: "Fit relief valves that pass {required} or more.", es: "Instale válvulas de seguridad que evacuen {required} o más."}

  - id: relief-setting
    topic: tank
    title: {en: Setting of the relief valve, es: Tarado de la válvula de seguridad}
    cite: &recalled {source: une-60250, evidence: unconfirmed}
    each: {tank: tanks}
    measure: tank.relief_pressure
    at_most: 20 bar

  - id: relief-discharge
    topic: tank
    title:
      en: The relief valve discharges upwards, unobstructed and safe from rain
      es: La válvula de seguridad descarga hacia arriba, sin obstáculos y protegida de la lluvia
    cite: *recalled
    each: {tank: tanks}
    require: tank.relief_clear and "rain-cap" in tank.fittings
    fix: {en: Clear the discharge and fit a rain cap., es: Despeje la descarga y coloque un tapón protector contra la lluvia.}

  - id: several-relief-valves
    topic: tank
    title: {en: A large tank has more than one relief valve, es: Un depósito grande tiene más de una válvula de seguridad}
    cite: *recalled
    each: {tank: tanks}
    when: tank.volume > 20 m3
    measure: tank.relief_valves
    at_least: "2"

  - id: fill-limit
    topic: tank
    title: {en: Level to which the tank is filled, es: Nivel máximo de llenado}
    cite: {source: rd-919, clause: "ITC-ICG 03, 5.6", evidence: primary}
    each: {tank: tanks}
    measure: max(tank.fill_limit, design.max_fill) if stated(design.max_fill) else tank.fill_limit
    at_most: 85 %

  - id: tank-fittings
    topic: tank
    title: {en: "The tank has its valves, gauges, earth terminal and nameplate", es: "El depósito tiene sus válvulas, indicadores, borne de tierra y placa"}
    cite: *recalled
    each: {tank: tanks}
    require: >-
      all(fitting in tank.fittings for fitting in (
        "fill-valve", "check-valve", "level-gauge", "max-level-gauge", "pressure-gauge", "relief-valve",
        "excess-flow-valve", "shutoff-valve", "earth-terminal", "nameplate"))
      and (earth_covered(tank) or "drain" in tank.fittings)
    fix:
      en: >-
        Fit what is missing of: fill, check, relief, excess-flow and shut-off valves; level, maximum level and pressure
        gauges; earth terminal; nameplate; and, above ground, a drain.
      es: >-
        Instale lo que falte de: válvulas de llenado, de retención y de seguridad; limitador de caudal; llave de corte;
        indicadores de nivel y de máximo llenado; manómetro; borne de tierra; placa; y, si es de superficie, purga.

  - id: earth-resistance
    topic: tank
    title: {en: Earth resistance, es: Resistencia de puesta a tierra}
    cite: &earthing {source: une-60250, clause: "7.9", evidence: secondary, seen_in: notes}
    each: {tank: tanks}
    measure: tank.earthing
    less_than: 80 ohm
    fix: {en: "Improve the earth to less than {required}.", es: "Mejore la toma de tierra hasta bajar de {required}."}

  - id: own-earth
    topic: tank
    title: {en: The tank's earth is separate from any other, es: La toma de tierra del depósito es independiente}
    cite: *earthing
    each: {tank: tanks}
    require: tank.own_earth
    fix: {en: "Give {subject} an earth of its own.", es: "Dote a {subject} de una toma de tierra propia."}

  - id: coating
    topic: tank
    title: {en: The protective coating is sound, es: El revestimiento protector está en buen estado}
    cite: {source: rd-919, clause: "ITC-ICG 03, 6.2.1", evidence: primary}
    each: {tank: tanks}
    when: not earth_covered(tank)
    require: tank.coating_sound
    fix: {en: Repair the coating., es: Repare el revestimiento.}

  - id: cathodic-protection
    topic: tank
    title: {en: A buried tank has cathodic protection, es: El depósito enterrado tiene protección catódica}
    cite: {source: rd-919, clause: "ITC-ICG 03, 6.4", evidence: primary}
    each: {tank: tanks}
    when: earth_covered(tank)
    require: tank.burial.cathodic_protection != "none" or tank.burial.corrosion_study
    fix:
      en: Fit anodes or impressed current, or show by a soil study that neither is needed.
      es: Instale ánodos o corriente impresa, o justifique con un estudio del terreno que no hacen falta.

  - id: protection-potential
    topic: tank
    title: {en: Potential of the cathodic protection, es: Potencial de la protección catódica}
    cite: *recalled
    each: {tank: tanks}
    when: cathodically_protected(tank)
    measure: tank.burial.potential
    at_most: -0.95 V if tank.burial.sulphate_bacteria else -0.85 V

  - id: hydrostatic-pressure
    topic: tank
    title: {en: Pressure of the tank's hydrostatic test, es: Presión de la prueba hidrostática del depósito}
    cite: *recalled
    each: {tank: tanks}
    measure: tank.test_pressure
    at_least: 1.43 * tank.design_pressure

  - id: hydrostatic-duration
    topic: tank
    title: {en: Duration of the tank's hydrostatic test, es: Duración de la prueba hidrostática del depósito}
    cite: *recalled
    each: {tank: tanks}
    measure: tank.test_duration
    at_least: 10 min

  - id: remote-fill-fittings
    topic: tank
    title:
      en: The remote fill has a double shut-off and a lockable box
      es: La boca de carga a distancia tiene doble cierre y caja con cerradura
    cite: *recalled
    each: {fill: remote_fills}
    require: fill.double_shutoff and fill.lockable
    fix: {en: Fit what is missing., es: Instale lo que falte.}

  - id: cooling-spray
    topic: tank
    title: {en: A large aboveground tank has a cooling spray, es: Un depósito grande de superficie se refrigera con agua pulverizada}
    cite: &cooling {source: une-60250, clause: "7.8", evidence: unconfirmed}
    each: {tank: tanks}
    when: may_need_spray(tank)
    require: sprayed
    fix: {en: Install a fixed water spray., es: Instale un sistema fijo de agua pulverizada.}

  - id: spray-rate
    topic: tank
    title: {en: Rate of the cooling spray, es: Caudal del agua pulverizada}
    cite: *cooling
    each: {tank: tanks}
    when: may_need_spray(tank) and sprayed
    measure: site.spray_rate
    at_least: 3 L/min/m2

  - id: spray-pressure
    topic: tank
    title: {en: Pressure at the worst spray nozzle, es: Presión en el pulverizador más desfavorable}
    cite: *cooling
    each: {tank: tanks}
    when: may_need_spray(tank) and sprayed
    measure: site.spray_pressure
    at_least: 1 bar

not_covered:
  - what: {en: relief flow as LPG, es: caudal de descarga en GLP}
    why: {en: The valve is judged by its equivalent flow of air., es: La válvula se juzga por su caudal equivalente de aire.}
  - what: {en: relief overpressure and vent stacks, es: sobrepresión de descarga y tubos de venteo}
    why: {en: The sources conflict on the first and lack the second., es: Las fuentes discrepan en la primera y no dan los segundos.}
  - what: {en: some tests and fittings of the storage, es: algunas pruebas y accesorios del almacenamiento}
    why:
      en: >-
        A file does not describe the first tightness test of the tank and its liquid lines, insulating joints, relief
        between closed valves, or the relief flow left with one valve isolated.
      es: >-
        El archivo no describe la primera prueba de estanqueidad del depósito y de la fase líquida, las juntas aislantes,
        el alivio entre llaves cerradas ni el caudal de descarga con una válvula aislada.
