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
  site: {survey: complete, features: []}
examples:
  # The table, with a neighbour's tank so that no tank is a lone one.
  - rule: [building-distance, lot-line-distance]
    status: pass
    given:
      units: $u
      tanks: {T1: {volume: $v}}
      site:
        features:
          - {id: house, kind: building, point: [0, 500]}
          - {id: lot, kind: property-line, point: [0, 500]}
          - {id: theirs, kind: lpg-tank, volume: 500 gal, point: [0, 5]}
    cases:
      - {u: us, v: around 125 gal, required: [0 ft, 10 ft, 10 ft]}
      - {u: us, v: around 250 gal, required: [10 ft, 10 ft, 10 ft]}
      - {u: us, v: around 500 gal, required: [10 ft, 10 ft, 25 ft]}
      - {u: us, v: around 2000 gal, required: [25 ft, 25 ft, 50 ft]}
      - {u: us, v: around 30000 gal, required: [50 ft, 50 ft, 75 ft]}
      - {u: us, v: around 70000 gal, required: [75 ft, 75 ft, 100 ft]}
      - {u: us, v: around 90000 gal, required: [100 ft, 100 ft, 125 ft]}
      - {u: us, v: around 120000 gal, required: [125 ft, 125 ft, 200 ft], evidence: [secondary, secondary, unconfirmed]}
      - {u: us, v: around 200000 gal, required: [200 ft, 200 ft, 300 ft]}
      - {u: us, v: around 1000000 gal, required: [300 ft, 300 ft, 400 ft]}
      - {u: metric, v: around 125 gal, required: [0 m, 3 m, 3 m]}
      - {u: metric, v: around 500 gal, required: [3 m, 3 m, 7.6 m]}
      - {u: metric, v: around 30000 gal, required: [15 m, 15 m, 23 m]}
      - {u: metric, v: around 90000 gal, required: [30 m, 30 m, 38 m]}
      - {u: metric, v: around 200000 gal, required: [61 m, 61 m, 91 m]}
      - {u: metric, v: around 1000000 gal, required: [91 m, 91 m, 122 m]}
  - rule: lot-line-distance
    given: {units: $u, tanks: {T1: {volume: $v, placement: underground}}, site: {features: [{id: X, kind: property-line, point: [0, 500]}]}}
    cases:
      - {u: us, v: around 125 gal, required: [10 ft, 10 ft, 10 ft]}
      - {u: us, v: around 500 gal, required: [10 ft, 10 ft, 10 ft]}
      - {u: us, v: around 30000 gal, required: [50 ft, 50 ft, 50 ft]}
      - {u: us, v: around 90000 gal, required: [50 ft, 50 ft, 50 ft]}
      - {u: us, v: around 200000 gal, required: [50 ft, 50 ft, 50 ft]}
      - {u: us, v: around 1000000 gal, required: [50 ft, 50 ft, 50 ft]}
      - {u: metric, v: around 125 gal, required: [3 m, 3 m, 3 m]}
      - {u: metric, v: around 500 gal, required: [3 m, 3 m, 3 m]}
      - {u: metric, v: around 30000 gal, required: [15 m, 15 m, 15 m]}
      - {u: metric, v: around 90000 gal, required: [15 m, 15 m, 15 m]}
      - {u: metric, v: around 200000 gal, required: [15 m, 15 m, 15 m]}
      - {u: metric, v: around 1000000 gal, required: [15 m, 15 m, 15 m]}
  - rule: tank-spacing
    status: pass
    given: {units: $u, tanks: {T1: {volume: 100 gal}, T2: {volume: $v, measured: {T1: 100 ft}}}}
    cases:
      - {u: us, v: around 125 gal, required: [0 ft, 0 ft, 0 ft]}
      - {u: us, v: around 250 gal, required: [0 ft, 0 ft, 3 ft]}
      - {u: us, v: around 500 gal, required: [3 ft, 3 ft, 3 ft]}
      - {u: us, v: around 2000 gal, required: [3 ft, 3 ft, 5 ft]}
      - {u: metric, v: around 125 gal, required: [0 m, 0 m, 0 m]}
      - {u: metric, v: around 250 gal, required: [0 m, 0 m, 1 m]}
      - {u: metric, v: around 500 gal, required: [1 m, 1 m, 1 m]}
      - {u: metric, v: around 2000 gal, required: [1 m, 1 m, 1.5 m]}
  - rule: tank-spacing
    given:
      tanks: [{id: T1, volume: $v, diameter: 11 ft}, {id: T2, volume: 1000 gal, diameter: 13 ft, measured: {T1: $d}}]
    cases:
      - {v: around 30000 gal, d: 5.5 ft, status: [pass, pass, fail], required: [5 ft, 5 ft, 6 ft]}
  - rule: neighbour-tank-spacing
    given: {tanks: {T1: {volume: 100 gal}}, site: {features: [{id: X, kind: lpg-tank, volume: $v, point: [0, $y]}]}}
    cases:
      - {v: 1000 gal, y: around 3.0, status: [fail, pass, pass]}
  # A sphere of 40,000 gal is 21.70 ft across, and one of 30 gal 1.971 ft.
  - rule: neighbour-tank-spacing
    given: {tanks: [{id: T1, volume: 500 gal, diameter: 4 ft}], site: {features: [{id: X, kind: lpg-tank, volume: 40000 gal, measured: {T1: $d}}]}}
    required: 1 ft to 6.424 ft
    cases: [{d: 0.9 ft, status: fail}, {d: 6 ft, status: undetermined}, {d: 7 ft, status: pass}]
  - rule: tank-to-cylinders
    given:
      tanks: [{id: T1, volume: $v, diameter: 12 ft}]
      cylinders: [{id: C1, count: 1, volume: 30 gal, measured: {T1: $d}}]
    cases:
      - {v: 500 gal, d: around 3 ft, status: [fail, pass, pass]}
      - {v: around 30000 gal, d: 4 ft, required: [5 ft, 5 ft, 3 ft to 3.493 ft]}

  - given: {units: $u, site: {features: [{id: X, kind: $kind, point: [0, $y]}]}}
    cases:
      - {rule: building-distance, kind: building, u: us, y: around 10.0, status: [fail, pass, pass]}
      - {rule: building-distance, kind: building, u: metric, y: around 3.0, status: [fail, pass, pass]}
      - {rule: lot-line-distance, kind: property-line, u: us, y: around 10.0, status: [fail, pass, pass]}
      - {rule: lot-line-distance, kind: property-line, u: metric, y: around 3.0, status: [fail, pass, pass]}
  - {rule: building-distance, given: {site: {features: [{id: X, kind: building, point: [0, 1], expendable: true}]}}, status: not-applicable}
  - {rule: lot-line-distance, given: {site: {features: [{id: X, kind: property-line, point: [0, 1], buildable: false}]}}, status: not-applicable}
  - {rule: [building-distance, lot-line-distance], given: {site: null}, status: undetermined}
  - rule: buried-to-any-building
    given: {units: $u, tanks: {T1: {placement: mounded}}, site: {features: [{id: X, kind: building, point: [0, $y], expendable: true}]}}
    cases:
      - {u: us, y: around 10.0, status: [fail, pass, pass]}
      - {u: metric, y: around 3.0, status: [fail, pass, pass]}
  - rule: [tank-inside-plot, cylinders-inside-plot]
    given:
      cylinders: [{id: C1, at: [0, 0]}]
      site: {features: [{id: X, kind: plot, polygon: [[$x, -50], [50, -50], [50, 50], [$x, 50]]}]}
    cases:
      - {x: -20, status: pass}
      - {x: 20, status: fail}

  # A lone tank.
  - rule: [building-distance, lot-line-distance]
    given:
      units: $u
      tanks: {T1: {volume: $v}}
      site:
        features:
          - {id: house, kind: building, point: [0, 100]}
          - {id: lot, kind: property-line, point: [0, 100]}
          - {id: theirs, kind: lpg-tank, volume: $theirs, point: [0, $y]}
    cases:
      - {u: us, v: around 500 gal, theirs: 500 gal, y: 90, required: 10 ft}
      - {u: us, v: around 1200 gal, theirs: 500 gal, y: 90, required: [10 ft, 10 ft, 25 ft]}
      - {u: us, v: 1000 gal, theirs: around 125 gal, y: 5, required: [10 ft, 10 ft, 25 ft]}
      - {u: us, v: 1000 gal, theirs: 500 gal, y: around 25.0, required: [25 ft, 10 ft, 10 ft]}
      - {u: metric, v: 1000 gal, theirs: 500 gal, y: around 7.6, required: [7.6 m, 3 m, 3 m]}
  - rule: building-distance
    subject: T1
    given:
      tanks: {T1: {volume: 1000 gal}, T2: {volume: $v, placement: underground, measured: {T1: 20 ft}}}
      site: {survey: $survey, features: [{id: X, kind: building, point: [0, 12]}]}
    cases:
      - {v: 250 gal, survey: complete, status: fail, required: 25 ft}
      - {v: 120 gal, survey: complete, status: pass, required: 10 ft}
      - {v: 120 gal, survey: [building], status: undetermined}

  # Other concessions.
  - given:
      tanks: {T1: {volume: $v, placement: $placement, redundant_controls: true, low_emission: true}}
      site: {features: [{id: house, kind: building, point: [0, 100]}, {id: lot, kind: property-line, point: [0, 100]}]}
    cases:
      - {rule: building-distance, placement: aboveground, v: around 2000 gal, required: 25 ft, evidence: [secondary, secondary, unconfirmed]}
      - {rule: building-distance, placement: aboveground, v: around 30000 gal, required: [25 ft, 25 ft, 75 ft]}
      - {rule: building-distance, placement: underground, v: 18000 gal, required: 10 ft}
      - {rule: lot-line-distance, placement: underground, v: 18000 gal, required: 10 ft}
      - {rule: lot-line-distance, placement: aboveground, v: 18000 gal, required: 50 ft}
  - rule: building-distance
    given: {units: $u, tanks: {T1: {volume: 18000 gal}}, site: {features: [{id: X, kind: building, point: [0, $y], gas_use_only: true, noncombustible: true}]}}
    cases:
      - {u: us, y: around 10.0, status: [fail, pass, pass]}
      - {u: metric, y: around 3.0, status: [fail, pass, pass]}

  - rule: overhang-distance
    given: {units: $u, tanks: {T1: {volume: $v}}, site: {features: [{id: X, kind: overhang, point: [0, $y], projection: $p, height: $h}]}}
    cases:
      - {u: us, v: 2000 gal, p: 6 ft, h: 10 ft, y: around 12.5, status: [fail, pass, pass]}
      - {u: us, v: 1000 gal, p: 6 ft, h: 10 ft, y: around 5.0, status: [fail, pass, pass]}
      - {u: us, v: around 125 gal, p: 6 ft, h: 10 ft, y: 1, status: [not-applicable, fail, fail]}
      - {u: us, v: 500 gal, p: around 5 ft, h: 10 ft, y: 1, status: [not-applicable, not-applicable, fail]}
      - {u: metric, v: 500 gal, p: around 1.5 m, h: 10 ft, y: 1, status: [not-applicable, not-applicable, fail]}
      - {u: us, v: 500 gal, p: 6 ft, h: around 4 ft, y: 1, status: [not-applicable, not-applicable, fail]}
      - {u: us, v: 500 gal, p: 6 ft, h: around 54 ft, y: 1, status: [fail, not-applicable, not-applicable]}
      - {u: metric, v: 500 gal, p: 6 ft, h: around 16.2192 m, y: 1, status: [fail, not-applicable, not-applicable]}

  # Small containers are totalled from 501 gal.
  - rule: cylinder-separation
    given:
      gas: propane
      tanks: []
      cylinders: [{id: C1, count: $n, volume: $v, mass: $mass, at: [0, 0]}]
      site: {features: [{id: X, kind: building, point: [0, 2]}]}
    cases:
      - {n: 5, v: around 100.2 gal, mass: null, status: [pass, fail, fail], required: [0 ft, 25 ft, 25 ft]}
      # 501 gal is 1896.5 L, which holds 777.6 kg at 41 % and 796.5 kg at propane's 42 %.
      - {n: 10, v: null, mass: 77 kg, status: pass}
      - {n: 10, v: null, mass: 78 kg, status: undetermined}
      - {n: 10, v: null, mass: 79 kg, status: undetermined}
      - {n: 10, v: null, mass: 80 kg, status: fail}
  - rule: cylinder-separation
    subject: C1
    given:
      units: $u
      tanks: []
      cylinders: [{id: C1, count: $n, volume: 100 gal, at: [0, 0]}, {id: C2, count: 4, volume: 100 gal, at: [$x, 0]}]
      site: {features: [{id: X, kind: building, point: [0, 2]}]}
    cases:
      - {edition: "2017", u: us, n: 4, x: around 25.0, status: [fail, pass, pass]}
      - {edition: "2017", u: metric, n: 4, x: around 7.6, status: [fail, pass, pass]}
      - {edition: "2020", u: us, n: 4, x: around 10.0, status: [fail, pass, pass]}
      - {edition: "2020", u: metric, n: 4, x: around 3.0, status: [fail, pass, pass]}
      - {edition: "2020", u: us, n: around 4, x: 12, status: [pass, pass, fail]}
  # A row is one group, though its ends are far apart. Tanks of 125 gal or more are never totalled.
  - rule: building-distance
    subject: T1
    edition: ["2017", "2020"]
    given:
      tanks:
        - {id: T1, volume: $v, placement: aboveground, orientation: vertical, diameter: 2.5 ft, center: [0, 0]}
        - {id: T2, volume: $v, placement: aboveground, orientation: vertical, diameter: 2.5 ft, center: [10, 0]}
        - {id: T3, volume: $v, placement: aboveground, orientation: vertical, diameter: 2.5 ft, center: [20, 0]}
        - {id: T4, volume: $v, placement: aboveground, orientation: vertical, diameter: 2.5 ft, center: [30, 0]}
        - {id: T5, volume: $v, placement: aboveground, orientation: vertical, diameter: 2.5 ft, center: [40, 0]}
      site: {features: [{id: X, kind: building, point: [0, 12]}]}
    cases:
      - {v: around 125 gal, status: [fail, pass, pass], required: [25 ft, 10 ft, 10 ft]}
      - {v: 100 gal, status: pass, required: 0 ft}
