# The orifices are at the origin. The shell reaches 0.6 m along y and 1.2 m along x.
base:
  units: metric
  tanks:
    - {id: T1, volume: 2450 L, placement: aboveground, center: [0, 0], length: 2.4 m, diameter: 1.2 m, rotation: 0,
       heads: hemispherical, remote_fill: false,
       orifices: [{kind: relief, at: [0, 0], height: 1.5 m}, {kind: fill, at: [0, 0], height: 1.5 m}, {kind: gauge, at: [0, 0], height: 1.5 m}]}
  site: {survey: complete, features: []}
examples:
  - rule: vaporizer-distance
    given: {site: {features: [&vaporizer {id: V1, kind: vaporizer, point: [9, 0]}, {id: X, kind: $kind, point: [9, $y]}]}}
    cases:
      - {kind: drain, y: around 1.0, status: [fail, undetermined, undetermined]}
      - {kind: drain, y: around 3.0, status: [undetermined, pass, pass]}
      - {kind: dispenser, y: around 6.0, status: [fail, pass, pass]}
  - rule: vaporizer-to-opening
    given:
      site:
        features:
          - *vaporizer
          - {id: B, kind: building, public: $public, polygon: [[5, $y], [15, $y], [15, 20], [5, 20]], openings: [{id: door, point: [9, $y]}]}
    cases:
      - {public: false, y: 2, status: undetermined, required: 1 m to 3 m}
      - {public: true, y: around 6.0, status: [fail, pass, pass]}
  - rule: vaporizer-safety
    given: {site: {features: [{<<: *vaporizer, relief_valve: true, liquid_trap: $trap}]}}
    cases:
      - {trap: true, status: pass}
      - {trap: false, status: fail}
