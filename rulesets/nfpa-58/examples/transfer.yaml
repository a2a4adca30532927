# Everything touches the origin, and the feature stands at y: in feet under `u: us`, in metres under `u: metric`.
base:
  units: us
  tanks:
    - id: T1
      volume: 500 gal
      placement: aboveground
      footprint: [[-1, 0], [1, 0], [1, -1], [-1, -1]]
      orifices: [{kind: relief, at: [0, 0], height: 4 ft}, {kind: fill, at: [0, 0]}, {kind: gauge, at: [0, 0]}]
      remote_fill: {at: [0, 0], height: 3 ft}
  site: {survey: complete, features: []}
examples:
  - rule: remote-fill-distance
    given: {units: $u, site: {features: [{id: X, kind: $kind, point: [0, $y]}]}}
    cases:
      - {kind: basement, u: us, y: around 25.0, status: [fail, pass, pass], evidence: unconfirmed}
      - {kind: basement, u: metric, y: around 7.6, status: [fail, pass, pass]}
      - {kind: property-line, u: us, y: around 25.0, status: [fail, pass, pass], evidence: secondary}
      - {kind: property-line, u: metric, y: around 7.6, status: [fail, pass, pass]}
      - {kind: road, u: us, y: around 25.0, status: [fail, pass, pass], evidence: unconfirmed}
      - {kind: road, u: metric, y: around 7.6, status: [fail, pass, pass]}
      - {kind: driveway, u: us, y: around 5.0, status: [fail, pass, pass], evidence: secondary}
      - {kind: driveway, u: metric, y: around 1.5, status: [fail, pass, pass]}
      - {kind: railway, u: us, y: around 25.0, status: [fail, pass, pass], evidence: secondary}
      - {kind: railway, u: metric, y: around 7.6, status: [fail, pass, pass]}
      - {kind: lpg-tank, u: us, y: around 10.0, status: [fail, pass, pass], evidence: unconfirmed}
      - {kind: lpg-tank, u: metric, y: around 3.1, status: [fail, pass, pass]}
      - {kind: service-station, u: us, y: around 10.0, status: [fail, pass, pass], evidence: unconfirmed}
      - {kind: service-station, u: metric, y: around 3.1, status: [fail, pass, pass]}
      - {kind: flammable-tank, u: us, y: around 20.0, status: [fail, pass, pass], evidence: unconfirmed}
      - {kind: flammable-tank, u: metric, y: around 6.1, status: [fail, pass, pass]}
      - {kind: drain, u: us, y: around 25.0, status: [undetermined, pass, pass]}
      - {kind: drain, u: metric, y: around 7.6, status: [undetermined, pass, pass]}
  - rule: remote-fill-distance
    given: {units: $u, site: {features: [{id: X, kind: plot, polygon: [[-99, -99], [99, -99], [99, $y], [-99, $y]]}]}}
    cases:
      - {u: us, y: around 25.0, status: [fail, pass, pass]}
      - {u: metric, y: around 7.6, status: [fail, pass, pass]}
  - rule: remote-fill-to-assembly
    given: {units: $u, site: {features: [{id: X, kind: assembly-area, point: [0, $y]}]}}
    cases:
      - {u: us, y: around 50.0, status: [fail, pass, pass]}
      - {u: metric, y: around 15.0, status: [fail, pass, pass]}
  - rule: remote-fill-to-building
    given: {units: $u, site: {features: [{id: X, kind: building, point: [0, $y], fire_rating: $rating}]}}
    cases:
      - {rating: null, u: us, y: around 25.0, status: [fail, pass, pass]}
      - {rating: null, u: metric, y: around 7.6, status: [fail, pass, pass]}
      - {rating: 60 min, u: us, y: around 10.0, status: [fail, pass, pass]}
      - {rating: 60 min, u: metric, y: around 3.1, status: [fail, pass, pass]}
      - {rating: around 60 min, u: us, y: 12, status: [fail, pass, pass]}
  - rule: remote-fill-to-opening
    given: {units: $u, site: {features: [{id: X, kind: building, point: [0, $y], openings: [{id: O, point: [0, $y], height: $h}]}]}}
    cases:
      - {h: 0 ft, u: us, y: around 25.0, status: [fail, pass, pass]}
      - {h: 0 ft, u: metric, y: around 7.6, status: [fail, pass, pass]}
      - {h: around 3 ft, u: us, y: 12, status: [fail, fail, not-applicable]}
  # Low-emission transfer halves some parts.
  - rule: remote-fill-distance
    given: {tanks: {T1: {low_emission: true}}, site: {features: [{id: X, kind: $kind, point: [0, 99]}]}}
    cases:
      - {kind: basement, required: 12.5 ft}
      - {kind: property-line, required: 12.5 ft}
      - {kind: road, required: 12.5 ft}
      - {kind: driveway, required: 5 ft}
      - {kind: railway, required: 25 ft}
      - {kind: lpg-tank, required: 10 ft}
      - {kind: service-station, required: 5 ft}
      - {kind: flammable-tank, required: 20 ft}
      - {kind: building, rule: remote-fill-to-building, required: 12.5 ft, evidence: unconfirmed}
      - {kind: building, rule: remote-fill-to-opening, required: 12.5 ft}
      - {kind: assembly-area, rule: remote-fill-to-assembly, required: 25 ft}
  - rule: remote-fill-distance
    given: {tanks: {T1: {remote_fill: $fill}}, site: {features: [{id: X, kind: property-line, point: [0, 12]}]}}
    cases:
      - {fill: false, status: not-applicable}
      - {fill: null, status: undetermined}
  - rule: remote-fill-to-other-tank
    subject: T1
    given: {tanks: {T2: {footprint: [[0, $y], [1, 30], [-1, 30]], remote_fill: $fill}}}
    cases:
      - {y: around 10.0, fill: false, status: [fail, pass, pass]}
      - {y: 5, fill: {at: [0, 0]}, status: not-applicable}
      - {y: 5, fill: {at: [0, 0.01]}, status: fail}
  - rule: remote-fill-to-cylinders
    given: {cylinders: [{id: C1, at: [0, around 10.0]}]}
    status: [fail, pass, pass]
  # Only a lot line is let off for what cannot be built beyond it.
  - rule: remote-fill-distance
    given: {site: {features: [{id: X, kind: $kind, point: [0, 12], buildable: false}]}}
    cases: [{kind: property-line, status: not-applicable}, {kind: road, status: fail}]

  - given: {units: $u, site: {features: [{id: D, kind: dispenser, point: [0, 0], height: 3 ft}, {id: X, kind: $kind, point: [0, $y]}]}}
    cases:
      - {rule: dispenser-to-building, kind: building, u: us, y: around 25.0, status: [fail, pass, pass]}
      - {rule: dispenser-to-building, kind: building, u: metric, y: around 7.6, status: [fail, pass, pass]}
      - {rule: dispenser-to-road, kind: road, u: us, y: around 10.0, status: [fail, pass, pass]}
      - {rule: dispenser-to-road, kind: road, u: metric, y: around 3.1, status: [fail, pass, pass]}
      - {rule: dispenser-distance, kind: assembly-area, u: us, y: around 50.0, status: [fail, pass, pass]}
      - {rule: dispenser-distance, kind: assembly-area, u: metric, y: around 15.0, status: [fail, pass, pass]}
      - {rule: dispenser-distance, kind: property-line, u: us, y: around 25.0, status: [fail, pass, pass]}
      - {rule: dispenser-distance, kind: property-line, u: metric, y: around 7.6, status: [fail, pass, pass]}
      - {rule: dispenser-distance, kind: driveway, u: us, y: around 5.0, status: [fail, pass, pass]}
      - {rule: dispenser-distance, kind: driveway, u: metric, y: around 1.5, status: [fail, pass, pass]}
  - given: {units: $u, site: {features: [{id: D, kind: dispenser, point: [0, 0], height: 3 ft}, {id: X, kind: building, point: [0, $y], fire_rating: 1 h, openings: [{id: O, point: [0, $y], height: 3 ft}]}]}}
    cases:
      - {rule: dispenser-to-building, u: us, y: around 10.0, status: [fail, pass, pass]}
      - {rule: dispenser-to-building, u: metric, y: around 3.1, status: [fail, pass, pass]}
      - {rule: dispenser-to-opening, u: us, y: around 25.0, status: [fail, pass, pass]}
      - {rule: dispenser-to-opening, u: metric, y: around 7.6, status: [fail, pass, pass]}
  - given: {units: $u, site: {features: [{id: D, kind: dispenser, point: [0, 0], height: 3 ft, vehicle_fuel: true, vehicle_barrier: $posts}, {id: X, kind: driveway, point: [0, $y]}]}}
    cases:
      - {rule: dispenser-distance, posts: true, u: us, y: 1, status: not-applicable}
      - {rule: dispenser-barrier, posts: true, u: us, y: 1, status: pass}
      - {rule: dispenser-barrier, posts: false, u: us, y: around 10.0, status: [fail, undetermined, undetermined]}
  - rule: dispenser-hose
    given: {site: {features: [{id: D, kind: dispenser, hose_length: around 18 ft}]}}
    status: [pass, pass, fail]
