define:
  # The thesis adds the distance to buildings on every side of the tank.
  margin:
    title: {en: distance to buildings, es: distancia a edificios}
    of: {tank: tank}
    value: from_tank_to(tank, "premises") if edition == "1999" else ref4(tank)
  safety_area:
    title: {en: safety area, es: área de seguridad}
    of: {tank: tank}
    value: (tank.plan_length + 2 * margin(tank)) * (tank.plan_width + 2 * margin(tank))
  extinguishers_for:
    title: {en: extinguishers for that area, es: extintores para esa área}
    of: {area: area}
    value: max(1, round_up(area / 150 m2))
  adequate_extinguishers:
    title: {en: dry-powder extinguishers of 5 kg or more, es: extintores de polvo químico seco de 5 kg o más}
    value: count(unit for unit in extinguishers if unit.agent == "dry-powder" and unit.mass >= 5 kg)

rules:
  - id: extinguishers
    topic: extinguishers
    title: {en: Extinguishers for the tank's safety area, es: Extintores para el área de seguridad del tanque}
    cite: &fire-protection {source: thesis, clause: Selección del sistema contra incendios, evidence: unconfirmed}
    each: {tank: tanks}
    measure: adequate_extinguishers
    # The areas of several tanks may overlap, so the need lies between one tank's and that of their sum.
    at_least: between(extinguishers_for(safety_area(tank)), extinguishers_for(sum(safety_area(each) for each in tanks)))
    fix:
      en: "Provide dry-powder extinguishers of 5 kg or more: {required} in all."
      es: "Disponga extintores de polvo químico seco de 5 kg o más: {required} en total."

  - id: roof-water-point
    topic: extinguishers
    title:
      en: A rooftop tank has a water point near it, out of line with its heads
      es: El tanque en azotea tiene cerca una toma de agua, fuera de la línea de sus casquetes
    cite: *fire-protection
    each: {tank: tanks}
    when: on_a_roof(tank)
    measure: min(distance(tank, point) for point in site.water_points if not faces_heads(point, tank))
    at_most: 15 m
    fix:
      en: "Fit a water point to one side of {subject}, within {required}."
      es: "Instale una toma de agua a un costado de {subject}, a no más de {required}."

not_covered:
  - what: {en: "extinguishers and water by stored volume, and for cylinders", es: extintores y agua según el volumen almacenado y para cilindros}
    why:
      en: No table was found. Arts. 298 and 302 of Acuerdo 01257 govern filling plants and depots, not consumers.
      es: No se encontró ninguna tabla. Los Arts. 298 y 302 del Acuerdo 01257 rigen para envasadoras y depósitos de distribución, no para consumidores.
  - what: {en: the 10 lb extinguisher of each dwelling, es: el extintor de 10 lb de cada vivienda}
    why:
      en: Art. 143 asks for it in any home, with or without gas. A file lists only the extinguishers of the storage.
      es: El Art. 143 lo pide en toda vivienda, tenga o no gas. El archivo solo recoge los extintores del almacenamiento.
    editions: [2010]
