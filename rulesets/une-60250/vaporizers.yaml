# The one source holds a vaporizer to the distances of an A-1 tank, and in the same line describes an A-5 one. So nearer
# than A-1's shell may stand fails, as far as A-5's orifices passes, and between the two the inspector decides.
define:
  vaporizer_ref4:
    title: {en: Referencia 4 for a vaporizer, es: Referencia 4 de un vaporizador}
    value: between(distances["A-1"].ref4_shell, distances["A-5"].ref4_orifices)

rules:
  - id: vaporizer-distance
    topic: distance
    title: {en: Vaporizer to what Referencia 4 protects, es: Vaporizador a los elementos de la Referencia 4}
    cite: &recalled {source: une-60250, evidence: unconfirmed}
    each:
      vaporizer: site.vaporizers
      target: >-
        site.property_lines + site.roads + ways_in + site.ignition_sources + site.engines + site.railways
        + site.waterways + site.power_lines + site.service_stations + site.dispensers
    when: has_tanks
    measure: distance(vaporizer, target)
    at_least: distances["A-5"].ref5 if target.kind in ("service-station", "dispenser") else vaporizer_ref4

  - id: vaporizer-to-opening
    topic: distance
    title: {en: Vaporizer to an opening of a building, es: Vaporizador a una abertura de un edificio}
    cite: *recalled
    each: {vaporizer: site.vaporizers, target: site.openings}
    when: has_tanks and not target.building.gas_use_only
    measure: distance(vaporizer, target)
    at_least: distances["A-5"].ref5 if target.building.public else vaporizer_ref4

  - id: vaporizer-safety
    topic: tank
    title:
      en: The vaporizer has its own relief valve and stops liquid carry-over
      es: El vaporizador tiene válvula de seguridad propia e impide el paso de líquido
    cite: *recalled
    each: {vaporizer: site.vaporizers}
    require: vaporizer.relief_valve and vaporizer.liquid_trap
    fix: {en: Fit the device that is missing., es: Instale el dispositivo que falte.}
