# The orifices are at the origin. The shell reaches 0.6 m along y and 1.2 m along x.
base:
  units: metric
  tanks:
    - {id: T1, volume: 2450 L, placement: aboveground, center: [0, 0], length: 2.4 m, diameter: 1.2 m, rotation: 0,
       heads: hemispherical, remote_fill: false,
       orifices: [{kind: relief, at: [0, 0], height: 1.5 m}, {kind: fill, at: [0, 0], height: 1.5 m}, {kind: gauge, at: [0, 0], height: 1.5 m}]}
  site: {survey: complete, features: []}
examples:
  # A drain 2 m away, behind a wall 1.3 m away. Round an end at x the way is √(x² + 1.3²) + √(x² + 0.7²), which is
  # 2.95 m for x = 1.07 and 3.05 m for x = 1.14. The height needed is max(1.5, 2.5 × (1 − 1.3 / 3)) = 1.5 m.
  - rule: drain-from-orifices
    given:
      site:
        features:
          - {id: X, kind: drain, point: [0, $y]}
          - {id: W, kind: wall, line: [[$end, 1.3], [3, 1.3]], height: $h, fire_rating: $rating}
    cases:
      - {y: 2, end: -3, h: 2 m, rating: 120 min, status: pass, required: 1.5 m, evidence: unconfirmed}
      - {y: around 1.5, end: -3, h: 2 m, rating: 120 min, status: [fail, pass, pass]}
      - {y: 2, end: -1.07, h: 2 m, rating: 120 min, status: fail, required: 3 m}
      - {y: 2, end: -1.14, h: 2 m, rating: 120 min, status: pass}
      - {y: 2, end: -3, h: around 1.5 m, rating: 120 min, status: [fail, pass, pass]}
      - {y: 2, end: -3, h: 2 m, rating: around 120 min, status: [fail, pass, pass]}
      - {y: 2, end: -3, h: null, rating: 120 min, status: undetermined}
      - {y: -2, end: -3, h: 2 m, rating: 120 min, status: fail}
  # Nearer the tank the wall must be higher: 2.5 × (1 − 0.9 / 3) = 1.75 m. A bent wall does not count.
  - rule: drain-from-orifices
    given:
      site:
        features:
          - {id: X, kind: drain, point: [0, 2]}
          - {id: W, kind: wall, line: [[-3, 0.9], [3, 0.9], [4, $y]], height: $h, fire_rating: 120 min}
    cases:
      - {y: 0.9, h: around 1.75 m, status: [fail, pass, pass]}
      - {y: -2, h: 2 m, status: fail}
  # A short wall, which needs a wing at its left end and, where it is shorter still, another at its right end.
  - rule: drain-from-orifices
    given:
      site:
        features:
          - {id: X, kind: drain, point: [0, 2]}
          - {id: W1, kind: wall, line: [[-0.5, 1.3], [$end, 1.3]], height: 2.5 m, fire_rating: 120 min}
          - {id: W2, kind: wall, line: [[-0.5, 1.3], [-3, 0.8]], height: 2.5 m, fire_rating: 120 min}
          - {id: W3, kind: wall, line: $third, height: 2.5 m, fire_rating: 120 min}
    cases:
      - {end: 3, third: [[-3, -9], [3, -9]], status: pass}
      - {end: 3, third: [[-3, -2], [3, -2]], status: undetermined}
      - {end: 0.5, third: [[0.5, 1.3], [3, 0.8]], status: fail}
  # What a wall halves, and what is left to the inspector.
  - given:
      tanks: {T1: {volume: $v, placement: $p}}
      site:
        features:
          - {id: X, kind: $kind, point: [0, $y]}
          - {id: W, kind: wall, line: [[-9, 0.7], [9, 0.7]], height: 3 m, fire_rating: 120 min}
    cases:
      - {v: 3 m3, p: aboveground, kind: power-line, y: 2.9, rule: power-line-from-orifices, status: fail}
      - {v: 3 m3, p: aboveground, kind: drain, y: around 1.6, rule: drain-from-shell, status: [fail, undetermined, undetermined]}
      - {v: 3 m3, p: underground, kind: drain, y: 1, rule: drain-from-orifices, status: undetermined}
      - {v: 1 m3, p: aboveground, kind: drain, y: 1, rule: drain-from-orifices, status: undetermined}
      - {v: 3 m3, p: aboveground, kind: dispenser, y: around 3.0, rule: service-station, status: [fail, pass, pass]}
      - {v: 3 m3, p: underground, kind: dispenser, y: 2, rule: service-station, status: pass}
      - {v: 1 m3, p: underground, kind: dispenser, y: 2, rule: service-station, status: undetermined}
  - given:
      site:
        features:
          - {id: X, kind: $kind, line: [[-0.1, $y], [0.1, $y]]}
          - &wall {id: W, kind: wall, line: [[-9, 1.3], [9, 1.3]], height: 3 m, fire_rating: 120 min}
    cases:
      - {kind: property-line, y: 2, rule: boundary-from-orifices, status: pass, required: 1.5 m}
      - {kind: road, y: 2, rule: road-from-orifices, status: pass, required: 1.5 m}
      - {kind: engine, y: 2, rule: ignition-from-orifices, status: pass, required: 1.5 m}
      - {kind: railway, y: 2, rule: railway-from-orifices, status: pass, required: 1.5 m}
      - {kind: property-line, y: around 1.6, rule: boundary-from-shell, status: &halved [fail, undetermined, undetermined]}
      - {kind: road, y: around 1.6, rule: road-from-shell, status: *halved}
      - {kind: engine, y: around 1.6, rule: ignition-from-shell, status: *halved}
      - {kind: railway, y: around 1.6, rule: railway-from-shell, status: *halved}
  - given:
      site:
        features:
          - {id: B, kind: building, public: true, polygon: [[-5, $y], [5, $y], [5, 20], [-5, 20]], openings: [{id: door, point: [0, $y]}]}
          - *wall
    cases:
      - {y: 2, rule: opening-from-orifices, status: pass, required: 1.5 m}
      - {y: around 1.6, rule: opening-from-shell, status: *halved}
      - {y: 4, rule: public-building, status: pass, required: 3 m}
  # No opening is nearer than the outline. Round an end at x the way to it is √(x² + 1.3²) + 1.4: 3.8 m, or 2.8 m.
  - rule: opening-from-orifices
    given:
      site:
        features:
          - {id: B, kind: building, polygon: [[-5, 2.7], [5, 2.7], [5, 12], [-5, 12]]}
          - {<<: *wall, line: [[-2, 1.3], [$end, 1.3]]}
    cases:
      - {end: 2, status: pass, required: 1.5 m}
      - {end: 0.5, status: undetermined}
