# None is required at a home or a small business that dispenses nothing.
define:
  needs_extinguisher:
    title: {en: there is a plant or a dispenser, es: hay una planta o un surtidor}
    value: is_plant or count(site.dispensers) > 0
  least_charge:
    title: {en: least charge of the extinguisher, es: carga mínima del extintor}
    value: 18 lb
  dry_chemical:
    title: {en: the dry chemical extinguishers, es: los extintores de polvo químico seco}
    value: '[unit for unit in extinguishers if unit.agent == "dry-powder"]'
  full_size:
    title: {en: the extinguishers that are large enough, es: los extintores de carga suficiente}
    value: "[unit for unit in dry_chemical if unit.mass >= least_charge]"
  is_large_store:
    title: {en: there is a large store of cylinders, es: hay un almacén grande de botellas}
    value: stored_gas > 720 lb

rules:
  - id: extinguisher
    topic: extinguishers
    title:
      en: A dry chemical extinguisher at a plant, a dispenser or a cylinder store
      es: Un extintor de polvo químico seco en una planta, un surtidor o un almacén de botellas
    cite: {source: nfpa-58, clause: "6.29.4.2", evidence: unconfirmed}
    when: needs_extinguisher or is_large_store
    measure: max(0 lb, [unit.mass for unit in dry_chemical])
    at_least: least_charge
    fix:
      en: Provide one dry chemical extinguisher of {required} or more. Smaller ones do not add up.
      es: Coloque un extintor de polvo químico seco de {required} o más. Los más pequeños no se suman.

  - id: extinguisher-rating
    topic: extinguishers
    title: {en: "That extinguisher is rated A:B:C from 2020, and B:C before", es: "Ese extintor es A:B:C desde 2020, y B:C antes"}
    cite: {source: nfpa-58, clause: "4.7", evidence: secondary, seen_in: lp-gas-magazine}
    cite_in: {"2017": {source: nfpa-58, evidence: secondary, seen_in: utah}}
    when: (needs_extinguisher or is_large_store) and count(full_size) > 0
    require: any(meets(unit.rating, "A:B:C") if edition == "2020" else meets(unit.rating, "B:C") for unit in full_size)
    fix: {en: "Replace it with one rated A:B:C.", es: "Sustitúyalo por uno de tipo A:B:C."}

  - id: store-extinguisher
    topic: extinguishers
    title: {en: Cylinder store to its extinguisher, es: Almacén de botellas a su extintor}
    cite: {source: nfpa-58, clause: "8.5", evidence: unconfirmed}
    each: {group: cylinders}
    when: group.spare > 0 and is_large_store
    measure: min(distance(group, unit) for unit in full_size)
    at_most: 50 ft (15 m)
    fix:
      en: Keep a full-size dry chemical extinguisher within {required} of {subject}.
      es: Tenga un extintor de polvo químico seco del tamaño exigido a {required} o menos de {subject}.

not_covered:
  - what: {en: upkeep of extinguishers, es: mantenimiento de los extintores}
    why: {en: "NFPA 10 governs it, and their placing.", es: "Lo regula NFPA 10, al igual que su ubicación."}
