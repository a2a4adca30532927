# Other things that containers keep clear of (6.5.3), and direct-fired vaporizers.
define:
  combustibles_clearance:
    title: {en: clearance from combustibles, es: distancia libre a materiales combustibles}
    value: 10 ft (3 m)
  flammables_clearance:
    title: {en: clearance from flammable liquids, es: distancia libre a líquidos inflamables}
    value: 20 ft (6.1 m)
  dike_clearance:
    title: {en: clearance from a dike, es: distancia libre a un cubeto}
    value: 10 ft (3 m)
  power_line_clearance:
    title: {en: clearance from a power line, es: distancia libre a una línea eléctrica}
    value: 6 ft (1.8 m)
  is_high_voltage:
    title: {en: the line's voltage is high enough to count, es: la tensión de la línea es suficiente para contar}
    of: {line: feature}
    value: line.voltage > 600 V
  is_beside_small_oil_tank:
    title: {en: a small container is beside a small tank of fuel oil, es: un recipiente pequeño está junto a un depósito pequeño de gasóleo}
    of: {volume: volume, other: feature}
    phrase:
      en: "{volume} is small and {other} is a small tank of fuel oil"
      es: "{volume} es pequeño y {other} es un depósito pequeño de gasóleo"
    value: stated(other.fuel_oil) and other.fuel_oil and other.volume <= 660 gal and volume <= 125 gal
  vaporizer_to_valves:
    title: {en: clearance from a vaporizer to valves, es: distancia libre del vaporizador a las válvulas}
    value: 15 ft

rules:
  - id: combustibles-distance
    topic: distance
    title: {en: Tank to stored combustibles, es: Depósito a materiales combustibles almacenados}
    cite: &osha {source: nfpa-58, clause: "6.5.3", evidence: secondary, seen_in: osha}
    each: {tank: tanks, pile: site.combustibles}
    measure: distance(tank, pile)
    at_least: combustibles_clearance

  - id: flammable-tank-distance
    topic: distance
    title: {en: Tank to an aboveground tank of flammable liquid, es: Depósito a un depósito aéreo de líquido inflamable}
    cite: &minnesota {source: nfpa-58, clause: "6.5.3", evidence: secondary, seen_in: minnesota}
    each: {tank: tanks, other: site.flammable_tanks}
    when: not other.buried
    measure: distance(tank, other)
    at_least: flammables_clearance
    relaxed:
      - title: &fuel-oil
          en: up to 125 gal beside up to 660 gal of fuel oil
          es: hasta 125 gal junto a un máximo de 660 gal de gasóleo de calefacción
        when: is_beside_small_oil_tank(tank.volume, other)
        to: 0 ft

  - id: dike-distance
    topic: distance
    title: {en: "Tank to a dike, from outside it", es: "Depósito a un cubeto, por fuera de él"}
    cite: *minnesota
    each: {tank: tanks, dike: site.dikes}
    measure: distance(tank, dike)
    at_least: dike_clearance

  - id: power-line-distance
    topic: distance
    title: {en: Tank to an overhead power line of over 600 V, es: Depósito a una línea eléctrica aérea de más de 600 V}
    cite: &oregon {source: nfpa-58, clause: "6.5.3", evidence: secondary, seen_in: oregon}
    each: {tank: tanks, line: site.power_lines}
    when: not is_buried(tank) and is_high_voltage(line)
    measure: distance(tank, line)
    at_least: power_line_clearance

  - id: cylinders-to-combustibles
    topic: distance
    title: {en: Cylinders to stored combustibles, es: Botellas a materiales combustibles almacenados}
    cite: *osha
    each: {group: cylinders, pile: site.combustibles}
    measure: distance(group, pile)
    at_least: combustibles_clearance

  - id: cylinders-to-flammable-tank
    topic: distance
    title: {en: Cylinders to an aboveground tank of flammable liquid, es: Botellas a un depósito aéreo de líquido inflamable}
    cite: *minnesota
    each: {group: cylinders, other: site.flammable_tanks}
    when: not other.buried
    measure: distance(group, other)
    at_least: flammables_clearance
    relaxed:
      - {title: *fuel-oil, when: "is_beside_small_oil_tank(cylinder_volume(group), other)", to: 0 ft}

  - id: cylinders-to-dike
    topic: distance
    title: {en: "Cylinders to a dike, from outside it", es: "Botellas a un cubeto, por fuera de él"}
    cite: *minnesota
    each: {group: cylinders, dike: site.dikes}
    measure: distance(group, dike)
    at_least: dike_clearance

  - id: cylinders-to-power-line
    topic: distance
    title: {en: Cylinders to an overhead power line of over 600 V, es: Botellas a una línea eléctrica aérea de más de 600 V}
    cite: *oregon
    each: {group: cylinders, line: site.power_lines}
    when: is_high_voltage(line)
    measure: distance(group, line)
    at_least: power_line_clearance

  - id: vaporizer-to-tank
    topic: distance
    title: {en: Tank to a direct-fired vaporizer, es: Depósito a un vaporizador de fuego directo}
    cite: &vaporizer {source: nfpa-58, clause: "6.24.3", evidence: unconfirmed}
    each: {tank: tanks, vaporizer: site.vaporizers}
    when: vaporizer.direct_fired
    measure: distance(tank, vaporizer)
    at_least: 10 ft (3 m)

  - id: vaporizer-to-valves
    topic: distance
    title:
      en: Tank's valves and point of transfer to a direct-fired vaporizer
      es: Válvulas del depósito y punto de trasvase a un vaporizador de fuego directo
    cite: *vaporizer
    each: {tank: tanks, vaporizer: site.vaporizers}
    when: vaporizer.direct_fired
    # A file does not place the shut-off valves, so the orifices stand for them.
    measure: min(distance(tank.orifices, vaporizer), distance(tank.filling_point, vaporizer))
    at_least: vaporizer_to_valves

  - id: vaporizer-to-cylinders
    topic: distance
    title: {en: Cylinders' valves to a direct-fired vaporizer, es: Válvulas de las botellas a un vaporizador de fuego directo}
    cite: *vaporizer
    each: {group: cylinders, vaporizer: site.vaporizers}
    when: vaporizer.direct_fired
    measure: distance(group, vaporizer)
    at_least: vaporizer_to_valves

  - id: vaporizer-to-dispenser
    topic: distance
    title: {en: Direct-fired vaporizer to a dispenser, es: Vaporizador de fuego directo a un surtidor}
    cite: *vaporizer
    each: {vaporizer: site.vaporizers, dispenser: site.dispensers}
    when: vaporizer.direct_fired
    measure: distance(vaporizer, dispenser)
    at_least: vaporizer_to_valves

  - id: vaporizer-separation
    topic: distance
    title:
      en: Direct-fired vaporizer to an important building or a lot line that can be built on
      es: Vaporizador de fuego directo a un edificio importante o al límite de una propiedad edificable
    cite: *vaporizer
    each: {vaporizer: site.vaporizers, exposure: site.buildings + site.property_lines}
    when: vaporizer.direct_fired and exposure.buildable and not exposure.expendable
    measure: distance(vaporizer, exposure)
    at_least: 25 ft (7.6 m)

not_covered:
  - what: {en: oxygen and hydrogen containers, es: recipientes de oxígeno y de hidrógeno}
    why: {en: No source for their distances was found., es: No se encontró ninguna fuente de sus distancias.}
  - what: {en: vaporizers that are not direct-fired, es: vaporizadores que no son de fuego directo}
    why:
      en: For these, for vaporizing burners and for gas-air mixers, no current figures were found.
      es: Para estos, los quemadores vaporizadores y los mezcladores de aire no se encontraron cifras vigentes.
