# Cylinders in use, and spares in store. Their clearances are with those of tanks.
tables:
  stores:
    title: {en: "Table 8.4.1.2, cylinders stored outdoors", es: "Tabla 8.4.1.2, botellas almacenadas en el exterior"}
    columns: [M, building_or_lot_line, road_or_public_place, dispenser]
    rows:
      - [M <= 720 lb,             0 ft,          0 ft,          5 ft (1.5 m)]
      - [720 lb < M <= 2500 lb,   0 ft,          10 ft (3 m),   10 ft (3 m)]
      - [2500 lb < M <= 6000 lb,  10 ft (3 m),   10 ft (3 m),   10 ft (3 m)]
      - [6000 lb < M <= 10000 lb, 20 ft (6.1 m), 20 ft (6.1 m), 20 ft (6.1 m)]
      - [M > 10000 lb,            25 ft (7.6 m), 25 ft (7.6 m), 25 ft (7.6 m)]
    labels:
      building_or_lot_line: {en: building or lot line, es: edificio o lindero}
      road_or_public_place: {en: road or public place, es: vía o lugar público}
      dispenser: {en: dispenser, es: surtidor}

define:
  stored_gas:
    title: {en: gas in spare cylinders, es: gas en botellas de reserva}
    value: sum(group.spare * group.mass for group in cylinders)
  # Whether spares kept in several places make one store is the inspector's call.
  store_size:
    title: {en: gas in the store, es: gas en el almacén}
    of: {group: cylinders}
    value: between(group.spare * group.mass, stored_gas)
  water_weight:
    title: {en: water capacity of each cylinder by weight, es: capacidad de agua de cada botella en peso}
    of: {group: cylinders}
    value: cylinder_volume(group) * 1000 kg/m3
  is_indoors:
    title: {en: the cylinders are indoors, es: las botellas están en el interior}
    of: {group: cylinders}
    value: group.location in ("indoor", "basement", "stairwell", "corridor")

rules:
  - id: cylinders-outdoors
    topic: siting
    title: {en: Cylinders stand outdoors and above ground, es: Las botellas están en el exterior y sobre el suelo}
    cite: &outdoors {source: nfpa-58, clause: "6.2.1", evidence: secondary, seen_in: osha}
    each: {group: cylinders}
    # The code lists uses that may be indoors, and sets conditions for a roof or the space under a building.
    require: >-
      group.location == "outdoor"
      or (group.location in ("rooftop", "under-building") and judgement())
      or (group.location == "indoor" and use != "residential" and judgement())
    fix: {en: "Move {subject} outdoors, above ground.", es: "Traslade {subject} al exterior, sobre el suelo."}

  - id: cylinders-outside-buildings
    topic: siting
    title:
      en: Cylinders said to be outdoors are not within a building's outline
      es: Las botellas declaradas en el exterior no quedan dentro de la planta de un edificio
    cite: *outdoors
    each: {group: cylinders, building: site.buildings}
    when: group.location == "outdoor"
    # They may be against the wall, or in a recess or a yard that the outline does not show.
    require: distance(group, building) > 0 ft or judgement()

  - id: cylinders-upright
    topic: siting
    title: {en: Cylinders stand upright on a firm base, es: Las botellas están de pie sobre una base firme}
    cite: &osha {source: nfpa-58, evidence: secondary, seen_in: osha}
    each: {group: cylinders}
    require: group.upright

  - id: indoor-cylinder-size
    topic: siting
    title: {en: Water capacity of a cylinder indoors, es: Capacidad de agua de una botella en el interior}
    cite: *osha
    each: {group: cylinders}
    when: is_indoors(group)
    measure: water_weight(group)
    at_most: 245 lb

  - id: indoor-manifold-size
    topic: siting
    title: {en: Water capacity on one manifold indoors, es: Capacidad de agua de un colector en el interior}
    cite: *osha
    each: {group: cylinders}
    when: is_indoors(group)
    measure: group.count * water_weight(group)
    at_most: 735 lb

  - id: indoor-manifold-spacing
    topic: distance
    title: {en: Between manifolds in one room, es: Entre colectores de un mismo local}
    cite: *osha
    each: {group: cylinders, other: cylinders}
    when: is_indoors(group) and is_indoors(other) and group.room == other.room
    measure: distance(group, other)
    at_least: 20 ft (6.1 m)

  - id: overfill-device
    topic: tank
    title: {en: Cylinders of 4 to 40 lb have an overfill device, es: Las botellas de 4 a 40 lb tienen limitador de llenado}
    cite: {source: nfpa-58, evidence: secondary, seen_in: notes}
    each: {group: cylinders}
    when: 4 lb <= group.mass <= 40 lb
    # Forklift cylinders and some others in industry are exempt.
    require: group.overfill_device or (use == "industrial" and judgement())
    fix: {en: Exchange them for cylinders that have one., es: Cámbielas por botellas que lo tengan.}

  - id: store-location
    topic: siting
    title: {en: Spares are not kept on a roof or by stairs or exits, es: Las botellas de reserva no están en azoteas ni junto a escaleras o salidas}
    cite: {source: nfpa-58, clause: {en: chapter 8, es: capítulo 8}, evidence: secondary, seen_in: chapter-8}
    each: {group: cylinders}
    when: group.spare > 0
    require: group.location not in ("rooftop", "stairwell", "corridor")
    fix: {en: "Keep the spares outdoors, at ground level.", es: "Guarde las de reserva en el exterior, a nivel del suelo."}

  - id: store-to-doorway
    topic: distance
    title: {en: Spare cylinders to a doorway, es: Botellas de reserva a una puerta}
    cite: &store-seen {source: nfpa-58, clause: {en: chapter 8, es: capítulo 8}, evidence: secondary, seen_in: trade}
    each: {group: cylinders, opening: site.openings}
    # An opening at ground level is a doorway. One a little higher may be.
    when: group.spare > 0 and (opening.height <= 0 ft or (opening.height < group.height and judgement()))
    measure: distance(group, opening)
    at_least: 5 ft (1.5 m)

  - id: store-to-only-exit
    topic: distance
    title: {en: Spare cylinders to the doorway of a building with one exit, es: Botellas de reserva a la puerta de un edificio con una sola salida}
    cite: *store-seen
    each: {group: cylinders, opening: site.openings}
    when: group.spare > 0 and opening.height <= 0 ft and not answers.two_exits
    measure: distance(group, opening)
    at_least: 10 ft (3 m)

  - id: store-to-fuel-dispenser
    topic: distance
    title: {en: Spare cylinders to a motor fuel dispenser, es: Botellas de reserva a un surtidor de carburante}
    cite: *store-seen
    each: {group: cylinders, station: site.service_stations}
    when: group.spare > 0
    measure: distance(group, station)
    at_least: 20 ft (6.1 m)

  - id: store-separation
    topic: distance
    title:
      en: Spare cylinders to an important building or a lot line that can be built on
      es: Botellas de reserva a un edificio importante o al límite de una propiedad edificable
    cite: &store {source: nfpa-58, clause: {en: Table 8.4.1.2, es: tabla 8.4.1.2}, evidence: unconfirmed}
    each: {group: cylinders, exposure: site.buildings + site.property_lines}
    when: group.spare > 0 and exposure.buildable and not exposure.expendable
    measure: distance(group, exposure)
    at_least: stores[store_size(group)].building_or_lot_line

  - id: store-to-public
    topic: distance
    title: {en: Spare cylinders to a road or a place where the public gathers, es: Botellas de reserva a una vía o a un lugar de pública concurrencia}
    cite: *store
    each:
      group: cylinders
      exposure: site.roads + site.assembly_areas + [building for building in site.buildings if building.public]
    when: group.spare > 0
    measure: distance(group, exposure)
    at_least: stores[store_size(group)].road_or_public_place

  - id: store-to-dispenser
    topic: distance
    title: {en: Spare cylinders to an LPG dispenser, es: Botellas de reserva a un surtidor de GLP}
    cite: *store
    each: {group: cylinders, dispenser: site.dispensers}
    when: group.spare > 0
    measure: distance(group, dispenser)
    at_least: stores[store_size(group)].dispenser

questions:
  two_exits:
    en: the building beside the spare cylinders has two exits or more
    es: el edificio junto a las botellas de reserva tiene dos salidas o más

not_covered:
  - what: {en: cylinders' construction and indoor stores, es: construcción de las botellas y almacenes interiores}
    why:
      en: A file does not give a cylinder's service pressure, and the tables of what may be stored indoors were not available.
      es: El archivo no da la presión de servicio de una botella, y no se dispuso de las tablas de almacenamiento interior.
