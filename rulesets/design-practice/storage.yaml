rules:
  - id: vaporization
    topic: supply
    title: {en: The storage vaporizes what the installation draws, es: El almacenamiento vaporiza lo que la instalación consume}
    cite: {source: panama, clause: {en: equation 3, es: ecuación 3}, evidence: primary}
    each: {tank: tanks}
    measure: tank.line_capacity
    at_least: tank.demand
    fix:
      en: "Provide {shortfall} more: a larger tank, another tank, a higher reserve level or a vaporizer."
      es: "Faltan {shortfall}: un depósito mayor, otro depósito, más nivel de reserva o un vaporizador."

  - id: tank-autonomy
    topic: supply
    title: {en: The tanks last between deliveries, es: Los depósitos duran entre recargas}
    cite: &autonomy {source: notes, clause: {en: case 6.2, es: caso 6.2}, evidence: primary}
    each: {tank: tanks}
    when: stated(design.min_autonomy)
    measure: tank.autonomy
    at_least: design.min_autonomy
    fix: &store-more {en: "Store enough for {required}, or deliver more often.", es: "Almacene gas para {required}, o recargue más a menudo."}

  - id: cylinder-autonomy
    topic: supply
    title: {en: The cylinders last between deliveries, es: Las botellas duran entre repartos}
    cite: *autonomy
    each: {group: cylinders}
    when: stated(design.min_autonomy)
    measure: group.autonomy
    at_least: design.min_autonomy
    fix: *store-more

  - id: equal-tanks
    topic: supply
    title: {en: Tanks that feed one line are of one size, es: Los depósitos de una misma línea son del mismo tamaño}
    cite: {source: panama, clause: "3.1", evidence: primary}
    each: {tank: tanks}
    when: tank.largest_on_line > 0 m3
    measure: tank.volume
    at_least: tank.largest_on_line
    fix:
      en: Use tanks of one size, or give each its own line, so that they empty evenly.
      es: Use depósitos iguales, o dé a cada uno su línea, para que se vacíen por igual.

  - id: tank-fittings
    topic: tank
    title:
      en: The tank has relief, check, excess-flow and shut-off valves and a pressure gauge
      es: El depósito tiene válvulas de alivio, de retención, de exceso de flujo y de corte, y manómetro
    cite: {source: thesis, clause: Dispositivos, evidence: primary}
    each: {tank: tanks}
    require: >-
      "relief-valve" in tank.fittings and "check-valve" in tank.fittings and "excess-flow-valve" in tank.fittings
      and "shutoff-valve" in tank.fittings and "pressure-gauge" in tank.fittings
    fix: {en: Fit those that are missing., es: Instale los que falten.}

  - id: roof-slab
    topic: siting
    title: {en: The slab bears the tank full of water, es: La losa soporta el depósito lleno de agua}
    cite: {source: thesis, clause: Selección del sistema contra incendios, evidence: primary}
    each: {tank: tanks}
    when: tank.placement == "rooftop"
    measure: tank.roof.bearing_capacity
    at_least: tank.tare + tank.volume * 1000 kg/m3
    fix: {en: "Strengthen the slab to bear {required}.", es: "Refuerce la losa para que soporte {required}."}
