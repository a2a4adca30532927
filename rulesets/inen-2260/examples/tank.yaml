base:
  units: metric
  tanks: [{id: T1, volume: 2 m3, placement: aboveground}]
examples:
  - given: {tanks: {T1: {placement: $p, firm_base: true, burial: $burial}}}
    cases:
      - {rule: tank-cover, p: underground, burial: {cover: around 160 mm, traffic: false}, status: [fail, undetermined, undetermined]}
      - {rule: tank-cover, p: underground, burial: {cover: around 300 mm, traffic: false}, status: [undetermined, pass, pass]}
      - {rule: tank-cover, p: underground, burial: {cover: around 460 mm, traffic: true}, status: [fail, pass, pass]}
      - {rule: pit-sides, p: underground, burial: {side_clearance: around 50 cm}, status: [fail, pass, pass]}
      - {rule: pit-floor, p: underground, burial: {floor_clearance: around 20 cm}, status: [fail, pass, pass]}
      - {rule: tank-bedding, p: underground, burial: {clean_backfill: true}, status: pass}
      - {rule: tank-bedding, p: underground, burial: {clean_backfill: false}, status: fail}
      - {rule: mound-cover, p: mounded, burial: {cover: around 0.3 m}, status: [fail, pass, pass]}
      - {rule: mound-build, p: mounded, burial: {clean_backfill: true, valves_reachable: true}, status: pass}
      - {rule: mound-build, p: mounded, burial: {clean_backfill: true, valves_reachable: false}, status: fail}
  - given: {tanks: {T1: $tank}}
    cases:
      - {rule: own-earth, tank: {own_earth: true}, status: pass}
      - {rule: own-earth, tank: {own_earth: false}, status: fail}
      - {rule: own-earth, edition: "1999", tank: {own_earth: false}, status: not-applicable}
      - {rule: own-earth, edition: "1999", tank: {own_earth: false, placement: rooftop}, status: fail}
      - {rule: earth-resistance, tank: {earthing: around 20 ohm}, status: [pass, fail, fail]}
      - {rule: earth-resistance, tank: {earthing: 45 ohm, placement: underground}, status: not-applicable}
      - {rule: earth-conductor, tank: {earth_conductor: around 35 mm2}, status: [fail, pass, pass]}
      - {rule: tank-corrosion, tank: {placement: underground, coating_sound: true}, status: pass}
      - {rule: tank-corrosion, tank: {placement: mounded, coating_sound: false}, status: fail}
      - {rule: fill-limit, tank: {fill_limit: around 85 %}, status: [pass, pass, fail], evidence: unconfirmed}
      - {rule: tank-fittings, tank: {fittings: [relief-valve, check-valve, excess-flow-valve, shutoff-valve, pressure-gauge]}, status: pass}
      - {rule: tank-fittings, tank: {fittings: [check-valve, excess-flow-valve, shutoff-valve, pressure-gauge]}, status: fail}
  - given: {site: $site}
    cases:
      - {rule: safe-lighting, site: {safe_lighting: true}, status: pass}
      - {rule: safe-lighting, site: {safe_lighting: false}, status: fail}
      - {rule: signs, site: {signs: [no-fire, flammable-gas]}, status: pass}
      - {rule: signs, site: {signs: [no-smoking, flammable-gas]}, status: fail}
  - {rule: safe-lighting, given: {tanks: [], cylinders: [{id: C1}], site: {safe_lighting: false}}, status: fail}
  - {rule: [safe-lighting, signs], given: {tanks: []}, status: not-applicable}
  - rule: fill-limit
    given: {tanks: {T1: {fill_limit: $limit}}, design: {max_fill: $planned}}
    cases:
      - {limit: 80 %, planned: 85 %, status: pass}
      - {limit: 85 %, planned: 90 %, status: fail}
      - {limit: null, planned: 90 %, status: fail}
      - {limit: null, planned: 85 %, status: undetermined}
