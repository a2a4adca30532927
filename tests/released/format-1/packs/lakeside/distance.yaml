tables:
  setbacks:
    title: {en: Distance to a road, es: Distancia a la vía pública}
    columns: [V, road]
    rows:
      - [V <= 1 m3,        2 m]
      - [1 m3 < V <= 5 m3, 4 m]
    labels:
      road: {en: road, es: vía pública}

rules:
  - id: road-distance
    topic: distance
    title: {en: Tank to a road, es: Depósito a la vía pública}
    cite: {source: bylaw, clause: Art. 3, evidence: primary}
    each: {tank: tanks, road: site.roads}
    measure: distance(tank, road)
    at_least: setbacks[tank.volume].road
    severity: minor

  - id: anchored
    topic: tank
    title: {en: The tank is anchored where it may flood, es: El depósito está anclado si la zona es inundable}
    cite: {source: bylaw, clause: Art. 4, evidence: unconfirmed}
    each: {tank: tanks}
    when: site.flood_area
    require: tank.anchored
    fix: {en: "Anchor {subject} to its base.", es: "Ancle {subject} a su base."}
