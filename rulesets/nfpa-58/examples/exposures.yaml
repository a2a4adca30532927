# Everything touches the origin, and the feature stands at y: in feet under `u: us`, in metres under `u: metric`.
base:
  units: us
  tanks:
    - id: T1
      volume: 500 gal
      placement: aboveground
      footprint: [[-1, 0], [1, 0], [1, -1], [-1, -1]]
      orifices: [{kind: relief, at: [0, 0], height: 4 ft}, {kind: fill, at: [0, 0]}, {kind: gauge, at: [0, 0]}]
      remote_fill: false
  cylinders: [{id: C1, count: 2, spare: 0, mass: 100 lb, at: [0, 0], height: 4 ft}]
  site: {survey: complete, features: []}
examples:
  - rule: [combustibles-distance, cylinders-to-combustibles]
    given: {units: $u, site: {features: [{id: X, kind: combustibles, point: [0, $y]}]}}
    cases:
      - {u: us, y: around 10.0, status: [fail, pass, pass]}
      - {u: metric, y: around 3.0, status: [fail, pass, pass]}
  - rule: [flammable-tank-distance, cylinders-to-flammable-tank]
    given: {units: $u, site: {features: [{id: X, kind: flammable-tank, point: [0, $y]}]}}
    cases:
      - {u: us, y: around 20.0, status: [fail, pass, pass]}
      - {u: metric, y: around 6.1, status: [fail, pass, pass]}
  - rule: [flammable-tank-distance, cylinders-to-flammable-tank]
    given:
      tanks: {T1: {volume: $v}}
      cylinders: {C1: {volume: $v, mass: null}}
      site: {features: [{id: X, kind: flammable-tank, point: [0, 1], volume: $oil, fuel_oil: $is_oil, buried: $buried}]}
    cases:
      - {v: around 125 gal, oil: 275 gal, is_oil: true, buried: false, status: [pass, pass, fail], required: [0 ft, 0 ft, 20 ft]}
      - {v: 100 gal, oil: around 660 gal, is_oil: true, buried: false, status: [pass, pass, fail]}
      - {v: 100 gal, oil: 275 gal, is_oil: null, buried: null, status: fail}
      - {v: 500 gal, oil: 275 gal, is_oil: null, buried: true, status: not-applicable}
  - rule: [dike-distance, cylinders-to-dike]
    given: {units: $u, site: {features: [{id: X, kind: dike, point: [0, $y]}]}}
    cases:
      - {u: us, y: around 10.0, status: [fail, pass, pass]}
      - {u: metric, y: around 3.0, status: [fail, pass, pass]}
  - rule: [dike-distance, cylinders-to-dike]
    given: {site: {features: [{id: X, kind: dike, line: [[-40, -40], [40, -40], [40, 40], [-40, 40], [-40, -40]]}]}}
    status: fail
  - rule: [power-line-distance, cylinders-to-power-line]
    given: {units: $u, site: {features: [{id: X, kind: power-line, point: [0, $y], voltage: $volts}]}}
    cases:
      - {volts: 7.2 kV, u: us, y: around 6.0, status: [fail, pass, pass]}
      - {volts: 7.2 kV, u: metric, y: around 1.8, status: [fail, pass, pass]}
      - {volts: around 600 V, u: us, y: 1, status: [not-applicable, not-applicable, fail]}
  - given: {units: $u, site: {features: [{id: X, kind: vaporizer, point: [0, $y], direct_fired: true}]}}
    cases:
      - {rule: vaporizer-to-tank, u: us, y: around 10.0, status: [fail, pass, pass], evidence: unconfirmed}
      - {rule: vaporizer-to-tank, u: metric, y: around 3.0, status: [fail, pass, pass]}
      - {rule: [vaporizer-to-valves, vaporizer-to-cylinders], u: us, y: around 15.0, status: [fail, pass, pass]}
  - given: {units: $u, site: {features: [{id: V, kind: vaporizer, direct_fired: true, point: [0, 0]}, {id: X, kind: $kind, point: [0, $y]}]}}
    cases:
      - {rule: vaporizer-separation, kind: building, u: us, y: around 25.0, status: [fail, pass, pass]}
      - {rule: vaporizer-separation, kind: building, u: metric, y: around 7.6, status: [fail, pass, pass]}
      - {rule: vaporizer-separation, kind: property-line, u: us, y: 24, status: fail}
      - {rule: vaporizer-to-dispenser, kind: dispenser, u: us, y: around 15.0, status: [fail, pass, pass]}
