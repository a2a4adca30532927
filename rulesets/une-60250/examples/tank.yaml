base:
  units: metric
  tanks: [{id: T1, volume: 2450 L, placement: aboveground}]
examples:
  # 10.6552 × 10.1^0.82 = 70.975, and 70 % of it is 49.682.
  - rule: relief-capacity
    given: {tanks: {T1: {placement: $p, surface: 10.1 m2, relief_capacity: 65 m3/min}}}
    cases:
      - {p: aboveground, status: fail, required: 70.975 m3/min}
      - {p: underground, status: pass, required: 49.682 m3/min}
      - {p: mounded, status: undetermined, required: 49.682 m3/min to 70.975 m3/min}
  # A design that counts on overfilling fails, but one that does not is no evidence of how the tank is filled.
  - rule: fill-limit
    given: {tanks: {T1: {fill_limit: $limit}}, design: {max_fill: $design}}
    cases:
      - {limit: null, design: 90 %, status: fail}
      - {limit: 85 %, design: 90 %, status: fail}
      - {limit: 85 %, design: 80 %, status: pass}
      - {limit: null, design: 85 %, status: undetermined}
  - given: {tanks: {T1: $tank}}
    cases:
      - {rule: relief-setting, tank: {relief_pressure: around 20 bar}, status: [pass, pass, fail]}
      - {rule: relief-discharge, tank: {relief_clear: true, fittings: [rain-cap]}, status: pass}
      - {rule: relief-discharge, tank: {relief_clear: true, fittings: []}, status: fail}
      - {rule: several-relief-valves, tank: {volume: around 20 m3, relief_valves: 1}, status: [not-applicable, not-applicable, fail]}
      - {rule: several-relief-valves, tank: {volume: 30 m3, relief_valves: 2}, status: pass}
      - {rule: fill-limit, tank: {fill_limit: around 85 %}, status: [pass, pass, fail]}
      - {rule: earth-resistance, tank: {earthing: around 80 ohm}, status: [pass, fail, fail]}
      - {rule: [own-earth, coating], tank: {own_earth: true, coating_sound: true}, status: pass}
      - {rule: [own-earth, coating], tank: {own_earth: false, coating_sound: false}, status: fail}
      - {rule: hydrostatic-pressure, tank: {design_pressure: 20 bar, test_pressure: around 28.6 bar}, status: [fail, pass, pass]}
      - {rule: hydrostatic-duration, tank: {test_duration: around 10 min}, status: [fail, pass, pass]}
      - {rule: remote-fill-fittings, tank: {remote_fill: {double_shutoff: true, lockable: true}}, status: pass}
      - {rule: remote-fill-fittings, tank: {remote_fill: {double_shutoff: true, lockable: false}}, status: fail}
  - rule: tank-fittings
    given:
      tanks:
        T1:
          placement: $p
          fittings: [fill-valve, check-valve, level-gauge, max-level-gauge, pressure-gauge, relief-valve, excess-flow-valve,
                     shutoff-valve, earth-terminal, $last]
    cases:
      - {p: underground, last: nameplate, status: pass}
      - {p: underground, last: drain, status: fail}
      - {p: aboveground, last: nameplate, status: fail}
  - given: {tanks: {T1: {placement: underground, burial: $burial}}}
    cases:
      - {rule: cathodic-protection, burial: {cathodic_protection: anodes}, status: pass}
      - {rule: cathodic-protection, burial: {cathodic_protection: none}, status: fail}
      - {rule: cathodic-protection, burial: {cathodic_protection: none, corrosion_study: true}, status: pass}
  - rule: protection-potential
    given: {tanks: {T1: {placement: underground, burial: {cathodic_protection: anodes, potential: $potential, sulphate_bacteria: $bacteria}}}}
    cases:
      - {bacteria: false, potential: -0.85 V, status: pass}
      - {bacteria: false, potential: -0.849 V, status: fail}
      - {bacteria: true, potential: -0.95 V, status: pass}
      - {bacteria: true, potential: -0.949 V, status: fail}
  - given: {tanks: {T1: {volume: $v}}, site: $site}
    cases:
      - {rule: cooling-spray, v: around 20 m3, site: {fire_protection: hose}, status: [not-applicable, not-applicable, undetermined]}
      - {rule: cooling-spray, v: around 60 m3, site: {fire_protection: hose}, status: [undetermined, undetermined, fail]}
      - {rule: cooling-spray, v: 100 m3, site: {fire_protection: spray}, status: pass}
      - {rule: spray-rate, v: 100 m3, site: {fire_protection: spray, spray_rate: around 3 L/min/m2}, status: [fail, pass, pass]}
      - {rule: spray-pressure, v: 100 m3, site: {fire_protection: spray, spray_pressure: around 1 bar}, status: [fail, pass, pass]}
