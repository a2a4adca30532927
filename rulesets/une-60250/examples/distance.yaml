# The orifices are at the origin. The shell reaches 0.6 m along y and 1.2 m along x.
base:
  units: metric
  tanks:
    - {id: T1, volume: 2450 L, placement: aboveground, center: [0, 0], length: 2.4 m, diameter: 1.2 m, rotation: 0,
       heads: hemispherical, remote_fill: false,
       orifices: [{kind: relief, at: [0, 0], height: 1.5 m}, {kind: fill, at: [0, 0], height: 1.5 m}, {kind: gauge, at: [0, 0], height: 1.5 m}]}
  site: {survey: complete, features: []}
examples:
  # Anexo B, column by column.
  - rule: clear-space
    given:
      tanks: {T1: {volume: $v, placement: $p}}
      site: {features: [{id: X, kind: combustibles, line: [[-1, 70], [1, 70]]}]}
    status: pass
    cases:
      - {p: aboveground, v: 0.5 m3, required: 0.6 m}
      - {p: aboveground, v: 3 m3, required: 0.6 m}
      - {p: aboveground, v: 10 m3, required: 0.6 m}
      - {p: aboveground, v: 20 m3, required: 1 m}
      - {p: aboveground, v: 50 m3, required: 1 m}
      - {p: aboveground, v: 100 m3, required: 1 m}
      - {p: aboveground, v: 300 m3, required: 1 m}
      - {p: aboveground, v: 1000 m3, required: 2 m}
      - {p: underground, v: 0.5 m3, required: 0.8 m}
      - {p: underground, v: 3 m3, required: 0.8 m}
      - {p: underground, v: 10 m3, required: 0.8 m}
      - {p: underground, v: 50 m3, required: 0.8 m}
      - {p: underground, v: 100 m3, required: 0.8 m}
      - {p: underground, v: 300 m3, required: 0.8 m}
  - rule: fence-distance
    given:
      tanks: {T1: {volume: $v, placement: $p}}
      site: {features: [{id: X, kind: fence, line: [[-1, 70], [1, 70]]}]}
    status: pass
    cases:
      - {p: aboveground, v: 0.5 m3, required: 1.25 m}
      - {p: aboveground, v: 3 m3, required: 1.25 m}
      - {p: aboveground, v: 10 m3, required: 1.25 m}
      - {p: aboveground, v: 20 m3, required: 1.25 m}
      - {p: aboveground, v: 50 m3, required: 2 m}
      - {p: aboveground, v: 100 m3, required: 3 m}
      - {p: aboveground, v: 300 m3, required: 5 m}
      - {p: aboveground, v: 1000 m3, required: 15 m}
      - {p: underground, v: 0.5 m3, required: 1.5 m}
      - {p: underground, v: 3 m3, required: 1.5 m}
      - {p: underground, v: 10 m3, required: 2.5 m}
      - {p: underground, v: 50 m3, required: 3.5 m}
      - {p: underground, v: 100 m3, required: 5 m}
      - {p: underground, v: 300 m3, required: 7.5 m}
  - rule: wall-distance
    given:
      tanks: {T1: {volume: $v, placement: $p}}
      site: {features: [{id: X, kind: wall, line: [[-1, 70], [1, 70]]}]}
    status: pass
    cases:
      - {p: aboveground, v: 0.5 m3, required: 0.6 m}
      - {p: aboveground, v: 3 m3, required: 0.6 m}
      - {p: aboveground, v: 10 m3, required: 0.6 m}
      - {p: aboveground, v: 20 m3, required: 1 m}
      - {p: aboveground, v: 50 m3, required: 3 m}
      - {p: aboveground, v: 100 m3, required: 5 m}
      - {p: aboveground, v: 300 m3, required: 5 m}
      - {p: aboveground, v: 1000 m3, required: 10 m}
      - {p: underground, v: 0.5 m3, required: 0.8 m}
      - {p: underground, v: 3 m3, required: 0.8 m}
      - {p: underground, v: 10 m3, required: 1 m}
      - {p: underground, v: 50 m3, required: 1.5 m}
      - {p: underground, v: 100 m3, required: 2.5 m}
      - {p: underground, v: 300 m3, required: 5 m}
  - rule: boundary-from-orifices
    given:
      tanks: {T1: {volume: $v, placement: $p}}
      site: {features: [{id: X, kind: property-line, line: [[-1, 70], [1, 70]]}]}
    status: pass
    cases:
      - {p: aboveground, v: 0.5 m3, required: 1.5 m}
      - {p: aboveground, v: 3 m3, required: 3 m}
      - {p: aboveground, v: 10 m3, required: 5 m}
      - {p: aboveground, v: 20 m3, required: 7.5 m}
      - {p: aboveground, v: 50 m3, required: 8.5 m}
      - {p: aboveground, v: 100 m3, required: 10 m}
      - {p: aboveground, v: 300 m3, required: 15 m}
      - {p: aboveground, v: 1000 m3, required: 30 m}
      - {p: underground, v: 0.5 m3, required: 0.75 m}
      - {p: underground, v: 3 m3, required: 1.5 m}
      - {p: underground, v: 10 m3, required: 3 m}
      - {p: underground, v: 50 m3, required: 4 m}
      - {p: underground, v: 100 m3, required: 5 m}
      - {p: underground, v: 300 m3, required: 10 m}
  - rule: boundary-from-shell
    given:
      tanks: {T1: {volume: $v, placement: $p}}
      site: {features: [{id: X, kind: property-line, line: [[-1, 70], [1, 70]]}]}
    status: pass
    cases:
      - {p: aboveground, v: 0.5 m3, required: 1 m}
      - {p: aboveground, v: 3 m3, required: 2 m}
      - {p: aboveground, v: 10 m3, required: 3 m}
      - {p: aboveground, v: 20 m3, required: 5 m}
      - {p: aboveground, v: 50 m3, required: 6.5 m}
      - {p: aboveground, v: 100 m3, required: 7.5 m}
      - {p: aboveground, v: 300 m3, required: 10 m}
      - {p: aboveground, v: 1000 m3, required: 20 m}
  - rule: service-station
    given:
      tanks: {T1: {volume: $v, placement: $p}}
      site: {features: [{id: X, kind: service-station, line: [[-1, 70], [1, 70]]}]}
    status: pass
    cases:
      - {p: aboveground, v: 0.5 m3, required: 6 m}
      - {p: aboveground, v: 3 m3, required: 6 m}
      - {p: aboveground, v: 10 m3, required: 10 m}
      - {p: aboveground, v: 20 m3, required: 15 m}
      - {p: aboveground, v: 50 m3, required: 17 m}
      - {p: aboveground, v: 100 m3, required: 20 m}
      - {p: aboveground, v: 300 m3, required: 30 m}
      - {p: aboveground, v: 1000 m3, required: 60 m}
      - {p: underground, v: 0.5 m3, required: 3 m}
      - {p: underground, v: 3 m3, required: 3 m}
      - {p: underground, v: 10 m3, required: 6 m}
      - {p: underground, v: 50 m3, required: 8 m}
      - {p: underground, v: 100 m3, required: 10 m}
      - {p: underground, v: 300 m3, required: 20 m}

  # What each Referencia protects, at A-5.
  - given: {site: {features: [{id: X, kind: $kind, point: [0, around 3.0]}]}}
    status: [fail, pass, pass]
    cases:
      - {kind: road, rule: road-from-orifices}
      - {kind: drain, rule: drain-from-orifices}
      - {kind: basement, rule: drain-from-orifices}
      - {kind: air-intake, rule: drain-from-orifices}
      - {kind: roof-opening, rule: drain-from-orifices}
      - {kind: ignition-source, rule: ignition-from-orifices, evidence: unconfirmed}
      - {kind: engine, rule: ignition-from-orifices}
      - {kind: railway, rule: railway-from-orifices}
      - {kind: waterway, rule: railway-from-orifices}
      - {kind: power-line, rule: power-line-from-orifices}
      - {kind: tanker, rule: tanker-distance}
  - given: {site: {features: [{id: X, kind: $kind, point: [around 3.2, 0]}]}}
    status: [fail, pass, pass]
    cases:
      - {kind: road, rule: road-from-shell}
      - {kind: drain, rule: drain-from-shell}
      - {kind: ignition-source, rule: ignition-from-shell}
      - {kind: railway, rule: railway-from-shell}
      - {kind: power-line, rule: power-line-from-shell}
  - given: {tanks: {T1: {placement: $p}}, site: {features: [{id: X, kind: $kind, line: [[-9, $y], [9, $y]]}]}}
    status: [fail, pass, pass]
    cases:
      - {p: aboveground, kind: property-line, y: around 3.0, rule: boundary-from-orifices, evidence: secondary}
      - {p: aboveground, kind: property-line, y: around 2.6, rule: boundary-from-shell}
      - {p: aboveground, kind: combustibles, y: around 1.2, rule: clear-space}
      - {p: aboveground, kind: fence, y: around 1.85, rule: fence-distance}
      - {p: aboveground, kind: wall, y: around 1.2, rule: wall-distance}
      - {p: aboveground, kind: dispenser, y: around 6.0, rule: service-station, evidence: unconfirmed}
      - {p: aboveground, kind: service-station, y: around 6.0, rule: service-station, evidence: secondary}
      - {p: underground, kind: fence, y: around 1.5, rule: fence-distance, evidence: unconfirmed}
      - {p: underground, kind: property-line, y: 1, rule: boundary-from-shell, status: not-applicable}
      - {p: mounded, kind: property-line, y: 50, rule: boundary-from-orifices, status: undetermined}
      - {p: null, kind: property-line, y: 50, rule: boundary-from-orifices, status: undetermined}
  - given:
      site:
        features:
          - {id: B, kind: building, public: $public, polygon: [[-5, $y], [5, $y], [5, 20], [-5, 20]], openings: [{id: door, point: [0, $y]}]}
    status: [fail, pass, pass]
    cases:
      - {public: false, y: around 3.0, rule: opening-from-orifices}
      - {public: false, y: around 2.6, rule: opening-from-shell}
      - {public: false, y: around 1.2, rule: wall-distance}
      - {public: true, y: around 6.0, rule: public-building}
      - {public: false, y: 5, rule: public-building, status: not-applicable}
      - {public: null, y: 5, rule: public-building, status: undetermined}
  - rule: tanker-distance
    given: {tanks: {T1: {remote_fill: {at: [0, 10]}}}, site: {features: [{id: X, kind: tanker, point: [0, 12]}]}}
    status: fail
    actual: 2 m
  - rule: inside-plot
    given: {site: {features: [{id: X, kind: plot, polygon: [[$x, -9], [30, -9], [30, 9], [$x, 9]]}]}}
    cases:
      - {x: -9, status: pass}
      - {x: -1, status: fail}
      - {x: 9, status: fail}
  - rule: tank-spacing
    given:
      tanks:
        - {id: T1, placement: $p, center: [0, 0], length: 9 m, diameter: $d, rotation: 0, heads: flat}
        - {id: T2, placement: $p, center: [0, $y], length: 9 m, diameter: $d, rotation: 0, heads: flat}
    status: [fail, pass, pass]
    cases:
      - {p: aboveground, d: 1.2 m, y: around 2.2, required: 1 m}
      - {p: aboveground, d: 3 m, y: around 4.5, required: 1.5 m}
      - {p: underground, d: 3 m, y: around 4.0, required: 1 m}
