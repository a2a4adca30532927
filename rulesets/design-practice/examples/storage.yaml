# The tank of the lecture notes at 30 % and −1 °C vaporizes 12.47 kg/h, and holds 0.55 × 4.44 × 510 = 1245.42 kg.
base:
  units: metric
  gas: {name: propane, liquid_density: 510 kg/m3}
  tanks: [{id: T1, volume: 4440 L, surface: 16.8 m2, placement: aboveground}]
  appliances: [{id: oven, consumption: 4 kg/h, hours_per_day: 10}]
  design: {min_fill: 30 %}
examples:
  - rule: vaporization
    given: {appliances: {oven: {consumption: $load}}}
    cases:
      - {load: 12.4 kg/h, status: pass}
      - {load: 12.5 kg/h, status: fail}
  - rule: vaporization
    given:
      appliances: {oven: {consumption: 50 kg/h}}
      site: {features: [{id: V1, kind: vaporizer, capacity: $capacity}]}
    cases:
      - {capacity: around 50 kg/h, status: [fail, pass, pass]}
  - rule: tank-autonomy
    given: {design: {min_autonomy: $days}}
    cases:
      - {days: 31 d, status: pass}
      - {days: 32 d, status: fail}
      - {days: null, status: not-applicable}
  - rule: cylinder-autonomy
    given: {tanks: [], cylinders: [{id: C1, count: 4, mass: 35 kg}], design: {min_autonomy: $days}}
    cases:
      - {days: around 3.5 d, status: [pass, pass, fail]}
  - rule: equal-tanks
    given: {tanks: [{id: T1, volume: 400 L}, {id: T2, volume: $volume}]}
    cases:
      - {volume: around 400 L, status: [fail, pass, fail]}
  - {rule: equal-tanks, status: not-applicable}
  - rule: tank-fittings
    given: {tanks: {T1: {fittings: [relief-valve, check-valve, excess-flow-valve, shutoff-valve, $last]}}}
    cases:
      - {last: pressure-gauge, status: pass}
      - {last: drain, status: fail}
  - rule: roof-slab
    given: {tanks: {T1: {placement: rooftop, tare: 1000 kg, roof: {bearing_capacity: $load}}}}
    cases:
      - {load: around 5440 kg, status: [fail, pass, pass], required: 5440 kg}
