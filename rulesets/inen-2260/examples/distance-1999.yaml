# The shell spans x -1..1 and y -0.5..0.5, with every orifice at the origin.
base:
  units: metric
  tanks:
    - {id: T1, volume: 2 m3, placement: aboveground, center: [0, 0], length: 2 m, diameter: 1 m, rotation: 0,
       heads: hemispherical, remote_fill: false,
       orifices: [{kind: relief, at: [0, 0]}, {kind: fill, at: [0, 0]}, {kind: gauge, at: [0, 0]}]}
  site: {survey: complete, features: []}
examples:
  - given: {tanks: {T1: {placement: $p}}, site: {features: [{id: X, kind: $kind, measured: {T1: $gap}}]}}
    status: [fail, pass, pass]
    cases:
      - {rule: premises-distance, kind: building, p: aboveground, gap: around 3 m}
      - {rule: premises-distance, kind: property-line, p: underground, gap: around 1.5 m}
      - {rule: basement-distance, kind: basement, p: aboveground, gap: around 3 m}
      - {rule: basement-distance, kind: basement, p: underground, gap: around 1.5 m}
      - {rule: motor-distance, kind: engine, p: aboveground, gap: around 5 m}
      - {rule: motor-distance, kind: engine, p: underground, gap: around 1.5 m}
      - {rule: motor-distance, kind: electrical, p: aboveground, gap: around 3 m}
      - {rule: motor-distance, kind: electrical, p: underground, gap: around 1.5 m}
      - {rule: flammables-distance, kind: flammable-tank, p: aboveground, gap: around 3 m}
      - {rule: flammables-distance, kind: combustibles, p: underground, gap: around 1.5 m}
      - {rule: road-distance, kind: road, p: aboveground, gap: around 3 m}
      - {rule: road-distance, kind: road, p: underground, gap: around 1.5 m}
      - {rule: sewer-distance, kind: drain, p: aboveground, gap: around 3 m}
      - {rule: sewer-distance, kind: conduit, p: aboveground, gap: around 0.5 m}
      - {rule: sewer-distance, kind: drain, p: underground, gap: 0.1 m, status: not-applicable}
      - {rule: fire-hazard-distance, kind: ignition-source, p: aboveground, gap: around 5 m}
      - {rule: fire-hazard-distance, kind: service-station, p: underground, gap: around 1.5 m}

  # Outside the printed band, and the footnote.
  - rule: unprinted-distance
    given: {tanks: {T1: {volume: $v, placement: $p}}, site: {features: [{id: X, kind: $kind, measured: {T1: $gap}}]}}
    cases:
      - {v: around 0.5 m3, p: aboveground, kind: building, gap: 9 m, status: [undetermined, not-applicable, not-applicable]}
      - {v: around 2.5 m3, p: aboveground, kind: road, gap: 9 m, status: [not-applicable, not-applicable, undetermined]}
      - {v: around 4.5 m3, p: aboveground, kind: building, gap: 3 m, status: [pass, pass, undetermined]}
      - {v: 4 m3, p: underground, kind: property-line, gap: around 3 m, status: [undetermined, pass, pass]}
      - {rule: premises-distance, v: 9 m3, p: aboveground, kind: building, gap: 2.9 m, status: fail, required: 3 m}
  - rule: unprinted-volume
    given: {tanks: {T1: {volume: 4 m3}}, site: {features: [{id: X, kind: lpg-tank, volume: $v, measured: {T1: $gap}}]}}
    cases:
      - {v: 1 m3, gap: around 7.6 m, status: [undetermined, not-applicable, not-applicable]}
      - {v: around 0.5 m3, gap: 2 m, status: [not-applicable, not-applicable, undetermined]}
  - rule: unprinted-volume
    given: {tanks: [{id: T1, volume: 2 m3}, {id: T2, volume: 2 m3}]}
    status: undetermined
  # Each tank enters the table with its own volume. The second is round, 1 m across.
  - subject: T1
    given:
      tanks:
        - {id: T1, volume: $v, placement: aboveground, center: [0, 0], length: 2 m, diameter: 1 m, rotation: 0, heads: flat}
        - {id: T2, volume: $other, placement: aboveground, center: [0, $y], length: 1 m, diameter: 1 m, rotation: 0, heads: hemispherical}
      site: {features: [{id: X, kind: property-line, measured: {T1: $gap}}]}
    cases:
      - {rule: unprinted-distance, v: 2 m3, other: 2 m3, y: 3, gap: 3 m, status: not-applicable}
      - {rule: unprinted-distance, v: 4 m3, other: 2 m3, y: around 8.6, gap: 3 m, status: [undetermined, pass, pass]}
      - {rule: unprinted-distance, v: 4 m3, other: around 0.5 m3, y: 3, gap: 3 m, status: [pass, pass, undetermined]}
      - {rule: premises-distance, v: around 0.5 m3, other: 0.4 m3, y: 3, gap: 2 m, status: [not-applicable, fail, fail]}

  # The remote fill is at the origin.
  - given: {tanks: {T1: {center: [0, -20], orifices: null, remote_fill: {at: [0, 0]}}}, site: {features: [{id: X, kind: $kind, point: [0, $y]}]}}
    cases:
      - {rule: fill-to-boundary, kind: property-line, y: around 1.0, status: [fail, undetermined, undetermined]}
      - {rule: fill-to-boundary, kind: property-line, y: around 7.6, status: [undetermined, pass, pass]}
      - {rule: fill-to-public, kind: assembly-area, y: around 8.0, status: [fail, undetermined, undetermined]}
      - {rule: fill-to-public, kind: assembly-area, y: around 15.0, status: [undetermined, pass, pass]}
      - {rule: fill-to-public, kind: road, y: around 3.0, status: [fail, undetermined, undetermined]}
      - {rule: fill-to-public, kind: road, y: around 7.6, status: [undetermined, pass, pass]}
      - {rule: fill-to-public, kind: driveway, y: around 1.5, status: [fail, pass, pass]}
      - {rule: fill-to-pit, kind: basement, y: around 8.0, status: [fail, pass, pass]}
  - rule: fill-to-building
    given:
      tanks: {T1: {center: [0, -20], orifices: null, remote_fill: {at: [0, 0]}}}
      site: {features: [{id: B, kind: building, fire_rating: $rating, line: [[-5, $y], [5, $y]], openings: [{id: door, point: [0, $y]}]}]}
    cases:
      - {rating: 120 min, y: around 3.0, status: [fail, undetermined, undetermined]}
      - {rating: 120 min, y: around 3.1, status: [undetermined, pass, pass]}
      - {rating: around 60 min, y: 5, status: [undetermined, pass, pass]}
      - {rating: 1 min, y: 5, status: undetermined}
      - {rating: 0 min, y: around 8.0, status: [fail, pass, pass]}
      - {rule: fill-to-opening, rating: 120 min, y: around 8.0, status: [fail, pass, pass]}
  - rule: fill-to-building
    given:
      tanks: {T1: {placement: rooftop, building: B, remote_fill: {at: [0, -6.2]}}}
      site: {features: [{id: B, kind: building, polygon: [[-6, -6], [6, -6], [6, 6], [-6, 6]]}]}
    status: not-applicable
