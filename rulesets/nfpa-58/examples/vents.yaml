# Everything touches the origin, and the feature stands at y: in feet under `u: us`, in metres under `u: metric`.
base:
  units: us
  tanks:
    - id: T1
      volume: 500 gal
      placement: aboveground
      footprint: [[-1, 0], [1, 0], [1, -1], [-1, -1]]
      orifices: [{kind: relief, at: [0, 0], height: 4 ft}, {kind: fill, at: [0, 0]}, {kind: gauge, at: [0, 0]}]
      remote_fill: {at: [0, 0]}
  cylinders: [{id: C1, count: 2, spare: 0, mass: 100 lb, at: [0, 0], height: 4 ft}]
  regulators: [{id: R1, stage: second, at: [0, 0], height: 4 ft, indoor: false}]
  site: {survey: complete, features: []}
examples:
  - given: {units: $u, site: {features: [{id: X, kind: building, point: [0, $y], openings: [{id: O, point: [0, $y], height: 0 ft}]}]}}
    cases:
      - {rule: relief-to-opening, u: us, y: around 5.0, status: [fail, pass, pass], evidence: secondary}
      - {rule: relief-to-opening, u: metric, y: around 1.5, status: [fail, pass, pass]}
      - {rule: [cylinders-to-opening, regulator-to-opening], u: us, y: around 3.0, status: [fail, pass, pass]}
      - {rule: [cylinders-to-opening, regulator-to-opening], u: metric, y: around 0.9, status: [fail, pass, pass]}
      - {rule: relief-to-opening, edition: "2017", u: us, y: 9, evidence: primary}
  - rule: [relief-to-opening, cylinders-to-opening, regulator-to-opening]
    given: {site: {features: [{id: X, kind: building, point: [0, 1], openings: $openings}]}}
    cases:
      - {openings: [{id: O, point: [0, 1], height: around 4 ft}], status: [fail, not-applicable, not-applicable]}
      - {openings: [], status: not-applicable}
      - {openings: null, status: undetermined}
  - rule: cylinders-to-opening
    given:
      cylinders: {C1: {height: null}}
      site: {features: [{id: X, kind: building, point: [0, 1], openings: [{id: O, point: [0, 1], height: $h}]}]}
    cases:
      - {h: around 0 ft, status: [fail, fail, undetermined]}
  - given: {units: $u, site: {features: [{id: X, kind: basement, point: [0, $y]}]}}
    cases:
      - {rule: relief-to-basement, u: us, y: around 5.0, status: [fail, pass, pass]}
      - {rule: relief-to-basement, u: metric, y: around 1.5, status: [fail, pass, pass]}
      - {rule: [cylinders-to-basement, regulator-to-basement], u: us, y: around 3.0, status: [fail, pass, pass]}
      - {rule: [cylinders-to-basement, regulator-to-basement], u: metric, y: around 0.9, status: [fail, pass, pass]}
  - given: {units: $u, cylinders: {C1: {filled_on_site: true}}, site: {features: [{id: X, kind: ignition-source, point: [0, $y]}]}}
    cases:
      - {rule: [orifices-to-ignition, remote-fill-to-ignition, filled-cylinders-to-ignition], u: us, y: around 10.0, status: [fail, pass, pass], evidence: secondary}
      - {rule: [orifices-to-ignition, remote-fill-to-ignition, filled-cylinders-to-ignition], u: metric, y: around 3.0, status: [fail, pass, pass]}
      - {rule: [cylinders-to-ignition, regulator-to-ignition], u: us, y: around 5.0, status: [fail, pass, pass]}
      - {rule: [cylinders-to-ignition, regulator-to-ignition], u: metric, y: around 1.5, status: [fail, pass, pass]}
  - given: {units: $u, site: {features: [{id: X, kind: air-intake, point: [0, $y]}]}}
    cases:
      - {rule: orifices-to-ignition, u: us, y: around 10.0, status: [fail, pass, pass]}
      - {rule: orifices-to-ignition, u: metric, y: around 3.0, status: [fail, pass, pass]}
      - {rule: [cylinders-to-ignition, regulator-to-air-intake], u: us, y: around 5.0, status: [fail, pass, pass]}
      - {rule: [cylinders-to-ignition, regulator-to-air-intake], u: metric, y: around 1.5, status: [fail, pass, pass]}
  - rule: filled-cylinders-to-ignition
    given: {cylinders: {C1: {filled_on_site: $filled}}, site: {features: [{id: X, kind: engine, point: [0, 7]}]}}
    cases:
      - {filled: false, status: not-applicable}
      - {filled: null, status: undetermined}
  - rule: orifices-to-ignition
    given: {site: {features: [{id: X, kind: $kind, explosion_proof: $proof, point: [0, 7]}]}}
    cases:
      - {kind: engine, proof: false, status: fail}
      - {kind: electrical, proof: false, status: undetermined}
      - {kind: engine, proof: true, status: not-applicable}
      - {kind: air-intake, proof: true, status: fail}
  - rule: cylinders-to-ignition
    given: {site: {features: [{id: X, kind: ignition-source, point: [0, 7]}]}}
    cases: [{edition: "2017", evidence: primary}, {edition: "2020", evidence: unconfirmed}]
  - rule: orifices-to-ignition
    given:
      tanks: {T1: {orifices: [{kind: relief, at: [0, 0]}, {kind: fill, at: [0, -1]}, {kind: gauge, at: [0, -1]}]}}
      site: {features: [{id: X, kind: ignition-source, point: [0, 9.5]}]}
    status: fail
    evidence: unconfirmed
  - given: {units: $u, regulators: {R1: {stage: line}}, site: {features: [{id: X, kind: ignition-source, point: [0, $y]}]}}
    cases:
      - {rule: line-regulator-to-ignition, u: us, y: around 3.0, status: [fail, pass, pass]}
      - {rule: line-regulator-to-ignition, u: metric, y: around 0.9, status: [fail, pass, pass]}
      - {rule: regulator-to-ignition, u: us, y: 4, status: not-applicable}
