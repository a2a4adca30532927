# Containers to buildings, to lot lines and to each other.
tables:
  separation:
    title: {en: "Table 6.4.1.1, separation of containers", es: "Tabla 6.4.1.1, separación de recipientes"}
    # Over 30,000 gal, the gap between containers is a quarter of the sum of their diameters.
    columns: [V, buried, aboveground, between_containers, evidence]
    rows:
      - [V < 125 gal,                   10 ft (3 m),  0 ft,           0 ft,         secondary]
      - [125 gal <= V <= 250 gal,       10 ft (3 m),  10 ft (3 m),    0 ft,         secondary]
      - [250 gal < V <= 500 gal,        10 ft (3 m),  10 ft (3 m),    3 ft (1 m),   secondary]
      - [500 gal < V <= 2000 gal,       10 ft (3 m),  25 ft (7.6 m),  3 ft (1 m),   secondary]
      - [2000 gal < V <= 30000 gal,     50 ft (15 m), 50 ft (15 m),   5 ft (1.5 m), secondary]
      - [30000 gal < V <= 70000 gal,    50 ft (15 m), 75 ft (23 m),   "-",          secondary]
      - [70000 gal < V <= 90000 gal,    50 ft (15 m), 100 ft (30 m),  "-",          secondary]
      - [90000 gal < V <= 120000 gal,   50 ft (15 m), 125 ft (38 m),  "-",          secondary]
      - [120000 gal < V <= 200000 gal,  50 ft (15 m), 200 ft (61 m),  "-",          unconfirmed]
      - [200000 gal < V <= 1000000 gal, 50 ft (15 m), 300 ft (91 m),  "-",          unconfirmed]
      - [V > 1000000 gal,               50 ft (15 m), 400 ft (122 m), "-",          unconfirmed]
    labels:
      buried: {en: buried, es: enterrado}
      aboveground: {en: aboveground, es: de superficie}
      between_containers: {en: between containers, es: entre recipientes}

define:
  # Containers under 125 gal that stand together are totalled (6.4.3.2). Larger ones never are.
  is_small:
    title: {en: the container is a small one, es: el recipiente es pequeño}
    of: {volume: volume}
    phrase: {en: "{volume} is that of a small container", es: "{volume} es el de un recipiente pequeño"}
    value: volume < 125 gal
  small_containers:
    title: {en: the small containers, es: los recipientes pequeños}
    value: >-
      [tank.place for tank in tanks if is_small(tank.volume)]
      + [group.place for group in cylinders if is_small(cylinder_volume(group))]
  tanks_with:
    title: {en: the small tanks of the group, es: los depósitos pequeños del grupo}
    of: {spot: place, gap: length}
    phrase:
      en: "the small tanks joined to {spot} by gaps under {gap}"
      es: "los depósitos pequeños unidos a {spot} por huecos menores de {gap}"
    value: "[tank for tank in tanks if is_small(tank.volume) and same_group(spot, tank, small_containers, gap)]"
  cylinders_with:
    title: {en: the cylinders of the group, es: las botellas del grupo}
    of: {spot: place, gap: length}
    phrase:
      en: "the cylinders joined to {spot} by gaps under {gap}"
      es: "las botellas unidas a {spot} por huecos menores de {gap}"
    value: >-
      [group for group in cylinders
       if is_small(cylinder_volume(group)) and same_group(spot, group, small_containers, gap)]
  is_group_of_four:
    title: {en: the group has four containers or fewer, es: el grupo tiene cuatro recipientes o menos}
    of: {spot: place, gap: length}
    phrase:
      en: "gaps under {gap} join {spot} in a group of four or fewer"
      es: "los huecos menores de {gap} unen {spot} en un grupo de cuatro o menos"
    value: count(tanks_with(spot, gap)) + sum(group.count for group in cylinders_with(spot, gap)) <= 4
  group_volume:
    title: {en: water capacity of the group of small containers, es: volumen del grupo de recipientes pequeños}
    of: {spot: place, gap: length}
    phrase:
      en: "volume of the group joined to {spot} by gaps under {gap}"
      es: "volumen del grupo unido a {spot} por huecos menores de {gap}"
    value: >-
      sum(tank.volume for tank in tanks_with(spot, gap))
      + sum(group.count * cylinder_volume(group) for group in cylinders_with(spot, gap))
  group_gap:
    title: {en: gap between groups of small containers, es: separación entre grupos de recipientes pequeños}
    value: 25 ft (7.6 m)
  is_totalled:
    title: {en: the container is totalled with its group, es: el recipiente se suma a su grupo}
    of: {spot: place, volume: volume}
    phrase: {en: "{spot}, of {volume}, is totalled with its group", es: "{spot}, de {volume}, se suma a su grupo"}
    value: >-
      is_small(volume) and group_volume(spot, group_gap) >= 501 gal
      and not (edition == "2020" and is_group_of_four(spot, 10 ft (3 m)))
  table_volume:
    title: {en: volume that enters the table, es: volumen con el que se entra en la tabla}
    of: {spot: place, volume: volume}
    phrase:
      en: "volume that enters the table for {spot}, of {volume}"
      es: "volumen de entrada en la tabla de {spot}, de {volume}"
    value: group_volume(spot, group_gap) if is_totalled(spot, volume) else volume

  tank_separation:
    title: {en: the table's distance for the tank, es: distancia de la tabla para el depósito}
    of: {tank: tank}
    value: >-
      separation[table_volume(tank, tank.volume)].buried if is_buried(tank)
      else separation[table_volume(tank, tank.volume)].aboveground
  cylinder_separation:
    title: {en: the table's distance for the cylinders, es: distancia de la tabla para las botellas}
    of: {group: cylinders}
    value: separation[table_volume(group, cylinder_volume(group))].aboveground
  crowds:
    title: {en: another container is too large and too near, es: otro recipiente es demasiado grande y está demasiado cerca}
    of: {tank: tank, other: place, volume: volume}
    phrase:
      en: "{other}, of {volume}, is too large and too near {tank}"
      es: "{other}, de {volume}, es demasiado grande y está demasiado cerca de {tank}"
    value: volume > 125 gal and distance(tank, other) < 25 ft (7.6 m)
  is_lone:
    title: {en: the tank qualifies as a lone tank (6.4.1.3), es: el depósito cuenta como depósito aislado (6.4.1.3)}
    of: {tank: tank}
    value: >-
      tank.volume <= 1200 gal and not is_small(tank.volume) and not is_buried(tank)
      and not any(crowds(tank, other, other.volume) for other in tanks if other != tank)
      and not any(crowds(tank, other, other.volume) for other in site.lpg_tanks)
      and not any(crowds(tank, group, cylinder_volume(group)) for group in cylinders)
  lone_separation:
    title: {en: distance for a lone tank, es: distancia para un depósito aislado}
    value: 10 ft (3 m)
  is_fail_safe:
    title: {en: the tank qualifies as fail-safe, es: el depósito cuenta como a prueba de fallos}
    of: {tank: tank}
    value: tank.redundant_controls and tank.low_emission and 2000 gal < tank.volume <= 30000 gal
  buried_minimum:
    title: {en: least distance for any buried tank, es: distancia mínima de todo depósito enterrado}
    value: 10 ft (3 m)
  is_spaced_by_diameter:
    title: {en: the gap between containers goes by their diameters, es: la separación entre recipientes depende de sus diámetros}
    of: {volume: volume}
    phrase:
      en: "the gap for {volume} goes by the diameters"
      es: "la separación para {volume} depende de los diámetros"
    value: volume > 30000 gal
  # A file gives only the volume of a cylinder or of someone else's tank. Neither is wider than a sphere that holds it.
  quarter_of_diameters:
    title: {en: a quarter of the sum of the diameters, es: la cuarta parte de la suma de los diámetros}
    of: {tank: tank, volume: volume}
    phrase:
      en: "a quarter of the sum of the diameters of {tank} and of a container of {volume}"
      es: "la cuarta parte de la suma de los diámetros de {tank} y de un recipiente de {volume}"
    value: (tank.plan_width + between(0 m, 1 m * (6 * volume / 3.14159265 m3) ** 0.33333333)) / 4

rules:
  - id: building-distance
    topic: distance
    title: {en: Tank to an important building, es: Depósito a un edificio importante}
    cite: &table {source: nfpa-58, clause: {en: Table 6.4.1.1, es: tabla 6.4.1.1}, evidence: secondary, seen_in: ohio}
    each: {tank: tanks, building: site.buildings}
    when: not building.expendable
    measure: distance(tank, building)
    at_least: tank_separation(tank)
    relaxed:
      - &lone
        title:
          en: "one tank of up to 1,200 gal, 25 ft from any other of over 125 gal"
          es: "un depósito de hasta 1200 gal, a 25 ft de cualquier otro de más de 125 gal"
        when: is_lone(tank)
        to: lone_separation
      - title: &fail-safe
          en: redundant fail-safe controls and low-emission transfer
          es: controles redundantes a prueba de fallos y trasvase de bajas emisiones
        when: is_fail_safe(tank)
        to: unconfirmed(buried_minimum if is_buried(tank) else tank_separation(tank) / 2)
      - title: {en: a non-combustible building used only for gas, es: un edificio incombustible que solo sirve para el gas}
        when: stated(building.gas_use_only) and building.gas_use_only and building.noncombustible
        to: 10 ft (3 m)

  - id: lot-line-distance
    topic: distance
    title: {en: Tank to a lot line that can be built on, es: Depósito al límite de una propiedad edificable}
    cite: *table
    each: {tank: tanks, line: site.property_lines}
    when: line.buildable
    measure: distance(tank, line)
    at_least: tank_separation(tank)
    relaxed:
      - *lone
      - {title: *fail-safe, when: is_fail_safe(tank) and is_buried(tank), to: unconfirmed(buried_minimum)}

  - id: tank-inside-plot
    topic: distance
    title: {en: The tank lies inside its plot, es: El depósito está dentro de su parcela}
    cite: *table
    each: {tank: tanks, plot: site.plots}
    require: inside(tank, plot)
    fix: &move-in
      en: Move {subject} inside {against}, or correct the coordinates.
      es: Sitúe {subject} dentro de {against}, o corrija las coordenadas.

  - id: buried-to-any-building
    topic: distance
    title: {en: Buried tank to a building that is expendable, es: Depósito enterrado a un edificio prescindible}
    cite: {source: nfpa-58, clause: "6.4.2.3", evidence: secondary, seen_in: ohio}
    each: {tank: tanks, building: site.buildings}
    when: is_buried(tank) and building.expendable
    measure: distance(tank, building)
    at_least: buried_minimum

  - id: overhang-distance
    topic: distance
    title: {en: Tank to an overhang above its relief valve, es: Depósito a un voladizo más alto que su válvula de seguridad}
    # Seen in the International Fire Code. That these editions of NFPA 58 keep it is not verified.
    cite: {source: nfpa-58, evidence: unconfirmed}
    each: {tank: tanks, overhang: site.overhangs}
    when: >-
      not is_small(tank.volume) and overhang.projection > 5 ft (1.5 m)
      and 0 ft < overhang.height - tank.relief_height < 50 ft (15 m)
    measure: distance(tank, overhang)
    at_least: tank_separation(tank) / 2
    relaxed:
      - {<<: *lone, to: lone_separation / 2}

  - id: tank-spacing
    topic: distance
    title: {en: Between tanks, es: Entre depósitos}
    cite: *table
    each: {tank: tanks, other: tanks}
    measure: distance(tank, other)
    at_least: >-
      (tank.plan_width + other.plan_width) / 4 if is_spaced_by_diameter(max(tank.volume, other.volume))
      else separation[max(tank.volume, other.volume)].between_containers

  - id: neighbour-tank-spacing
    topic: distance
    title: {en: Tank to someone else's LPG tank, es: Depósito a un depósito de GLP ajeno}
    cite: *table
    each: {tank: tanks, other: site.lpg_tanks}
    measure: distance(tank, other)
    at_least: >-
      quarter_of_diameters(tank, other.volume) if is_spaced_by_diameter(max(tank.volume, other.volume))
      else separation[max(tank.volume, other.volume)].between_containers

  - id: tank-to-cylinders
    topic: distance
    title: {en: Tank to cylinders, es: Depósito a las botellas}
    cite: *table
    each: {tank: tanks, group: cylinders}
    measure: distance(tank, group)
    at_least: >-
      quarter_of_diameters(tank, cylinder_volume(group)) if is_spaced_by_diameter(tank.volume)
      else separation[max(tank.volume, cylinder_volume(group))].between_containers

  - id: cylinder-separation
    topic: distance
    title:
      en: Cylinders to an important building or a lot line that can be built on
      es: Botellas a un edificio importante o al límite de una propiedad edificable
    cite: {source: nfpa-58, clause: {en: Table 6.4.1.1 and 6.4.3.2, es: tabla 6.4.1.1 y 6.4.3.2}, evidence: secondary, seen_in: osha}
    each: {group: cylinders, exposure: site.buildings + site.property_lines}
    when: exposure.buildable and not exposure.expendable
    measure: distance(group, exposure)
    at_least: cylinder_separation(group)

  - id: cylinders-inside-plot
    topic: distance
    title: {en: The cylinders stand inside their plot, es: Las botellas están dentro de su parcela}
    cite: *table
    each: {group: cylinders, plot: site.plots}
    require: inside(group, plot)
    fix: *move-in
