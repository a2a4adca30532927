# The shell spans x -1..1 and y -0.5..0.5, with every orifice at the origin.
base:
  units: metric
  tanks:
    - {id: T1, volume: 2 m3, placement: aboveground, center: [0, 0], length: 2 m, diameter: 1 m, rotation: 0,
       heads: hemispherical, remote_fill: false,
       orifices: [{kind: relief, at: [0, 0]}, {kind: fill, at: [0, 0]}, {kind: gauge, at: [0, 0]}]}
  site: {survey: complete, features: []}
examples:
  # Tabla 5: the classes, then one column at a time.
  - given: {tanks: {T1: {volume: $v, placement: $p}}}
    computed: {T1: {category: $class}}
    cases:
      - {p: aboveground, v: around 0.11 m3, class: [unknown, unknown, A-A]}
      - {p: aboveground, v: around 1 m3, class: [A-A, A-A, A-0]}
      - {p: aboveground, v: around 5 m3, class: [A-0, A-0, A-1]}
      - {p: rooftop, v: around 10 m3, class: [A-1, A-1, A-2]}
      - {p: aboveground, v: around 20 m3, class: [A-2, A-2, A-3]}
      - {p: aboveground, v: around 100 m3, class: [A-3, A-3, A-4]}
      - {p: aboveground, v: around 500 m3, class: [A-4, A-4, A-5]}
      - {p: aboveground, v: around 2000 m3, class: [A-5, A-5, unknown]}
      - {p: underground, v: around 0.11 m3, class: [unknown, unknown, E-E]}
      - {p: underground, v: around 1 m3, class: [E-E, E-E, E-0]}
      - {p: underground, v: around 5 m3, class: [E-0, E-0, E-1]}
      - {p: underground, v: around 10 m3, class: [E-1, E-1, E-2]}
      - {p: underground, v: around 100 m3, class: [E-2, E-2, E-3]}
      - {p: underground, v: around 700 m3, class: [E-3, E-3, unknown]}
  - given: {tanks: [{id: T1, volume: 3 m3, placement: aboveground}, {id: T2, volume: 3 m3, placement: underground}]}
    computed: {T1: {category: A-1}, T2: {category: E-1}}
  - rule: station-class
    given: {tanks: {T1: {volume: $v, placement: $p}}}
    cases:
      - {p: aboveground, v: around 0.11 m3, status: [undetermined, undetermined, not-applicable]}
      - {p: aboveground, v: around 2000 m3, status: [not-applicable, not-applicable, undetermined]}
      - {p: underground, v: around 700 m3, status: [not-applicable, not-applicable, undetermined]}
  - rule: clear-space
    given: {tanks: {T1: {volume: $v, placement: $p}}, site: {features: [{id: X, kind: combustibles, point: [0, $y]}]}}
    status: [fail, pass, pass]
    cases:
      - {p: aboveground, v: 5 m3, y: around 1.1, required: 0.6 m}
      - {p: aboveground, v: 10 m3, y: around 1.1, required: 0.6 m}
      - {p: aboveground, v: 20 m3, y: around 1.5, required: 1 m}
      - {p: aboveground, v: 100 m3, y: around 1.5, required: 1 m}
      - {p: aboveground, v: 500 m3, y: around 1.5, required: 1 m}
      - {p: aboveground, v: 2000 m3, y: around 2.5, required: 2 m}
      - {p: underground, v: 5 m3, y: around 1.3, required: 0.8 m}
      - {p: underground, v: 10 m3, y: around 1.3, required: 0.8 m}
      - {p: underground, v: 100 m3, y: around 1.3, required: 0.8 m}
      - {p: underground, v: 700 m3, y: around 1.3, required: 0.8 m}
      - {p: aboveground, v: around 1 m3, y: 9, status: [not-applicable, not-applicable, pass]}
  - rule: fence-distance
    given: {tanks: {T1: {volume: $v, placement: $p}}, site: {features: [{id: X, kind: fence, point: [0, $y]}]}}
    status: [fail, pass, pass]
    cases:
      - {p: aboveground, v: 5 m3, y: around 1.8, required: 1.3 m}
      - {p: aboveground, v: 10 m3, y: around 1.8, required: 1.3 m}
      - {p: aboveground, v: 20 m3, y: around 1.8, required: 1.3 m}
      - {p: aboveground, v: 100 m3, y: around 2.5, required: 2 m}
      - {p: aboveground, v: 500 m3, y: around 5.5, required: 5 m}
      - {p: aboveground, v: 2000 m3, y: around 15.5, required: 15 m}
      - {p: underground, v: 5 m3, y: around 1.5, required: 1.5 m}
      - {p: underground, v: 10 m3, y: around 2.5, required: 2.5 m}
      - {p: underground, v: 100 m3, y: around 5.0, required: 5 m}
      - {p: underground, v: 700 m3, y: around 7.5, required: 7.5 m}
      - {p: aboveground, v: around 1 m3, y: 9, status: [not-applicable, not-applicable, pass]}
  - rule: wall-distance
    given: {tanks: {T1: {volume: $v, placement: $p}}, site: {features: [{id: X, kind: wall, point: [0, $y]}]}}
    status: [fail, pass, pass]
    cases:
      - {p: aboveground, v: 5 m3, y: around 1.1, required: 0.6 m}
      - {p: aboveground, v: 10 m3, y: around 1.1, required: 0.6 m}
      - {p: aboveground, v: 20 m3, y: around 1.5, required: 1 m}
      - {p: aboveground, v: 100 m3, y: around 5.5, required: 5 m}
      - {p: aboveground, v: 500 m3, y: around 5.5, required: 5 m}
      - {p: aboveground, v: 2000 m3, y: around 10.5, required: 10 m}
      - {p: underground, v: 5 m3, y: around 0.8, required: 0.8 m}
      - {p: underground, v: 10 m3, y: around 1.0, required: 1 m}
      - {p: underground, v: 100 m3, y: around 2.5, required: 2.5 m}
      - {p: underground, v: 700 m3, y: around 5.0, required: 5 m}
      - {p: aboveground, v: around 1 m3, y: 9, status: [not-applicable, not-applicable, pass]}
  - rule: exposure-from-valve
    given: {tanks: {T1: {volume: $v, placement: $p}}, site: {features: [{id: X, kind: engine, point: [0, $y]}]}}
    status: [fail, pass, pass]
    cases:
      - {p: aboveground, v: 1 m3, y: around 3.0, required: 3 m}
      - {p: aboveground, v: 5 m3, y: around 3.0, required: 3 m}
      - {p: aboveground, v: 10 m3, y: around 5.0, required: 5 m}
      - {p: aboveground, v: 20 m3, y: around 7.5, required: 7.5 m}
      - {p: aboveground, v: 100 m3, y: around 10.0, required: 10 m}
      - {p: aboveground, v: 500 m3, y: around 15.0, required: 15 m}
      - {p: aboveground, v: 2000 m3, y: around 30.0, required: 30 m}
      - {p: underground, v: 1 m3, y: around 3.0, required: 3 m}
      - {p: underground, v: 5 m3, y: around 3.0, required: 3 m}
      - {p: underground, v: 10 m3, y: around 4.0, required: 4 m}
      - {p: underground, v: 100 m3, y: around 5.0, required: 5 m}
      - {p: underground, v: 700 m3, y: around 10.0, required: 10 m}
      - {p: mounded, v: 8 m3, y: around 4.0, status: [fail, undetermined, undetermined], required: 4 m to 5 m}
      - {p: mounded, v: 8 m3, y: 5, status: pass}
      - {p: aboveground, v: 2500 m3, y: 90, status: undetermined}
  - rule: exposure-from-shell
    given: {tanks: {T1: {volume: $v, placement: $p}}, site: {features: [{id: X, kind: engine, point: [0, $y]}]}}
    status: [fail, pass, pass]
    cases:
      - {p: aboveground, v: 5 m3, y: around 2.5, required: 2 m}
      - {p: aboveground, v: 10 m3, y: around 3.5, required: 3 m}
      - {p: aboveground, v: 20 m3, y: around 5.5, required: 5 m}
      - {p: aboveground, v: 100 m3, y: around 8.0, required: 7.5 m}
      - {p: aboveground, v: 500 m3, y: around 10.5, required: 10 m}
      - {p: aboveground, v: 2000 m3, y: around 20.5, required: 20 m}
      - {p: aboveground, v: around 1 m3, y: 9, status: [not-applicable, not-applicable, pass]}
      - {p: underground, v: 2 m3, y: 1, status: not-applicable}
  - rule: public-place
    given: {tanks: {T1: {volume: $v, placement: $p}}, site: {features: [{id: X, kind: service-station, point: [0, $y]}]}}
    status: [fail, pass, pass]
    cases:
      - {p: aboveground, v: 1 m3, y: around 6.0, required: 6 m}
      - {p: aboveground, v: 5 m3, y: around 6.0, required: 6 m}
      - {p: aboveground, v: 10 m3, y: around 10.0, required: 10 m}
      - {p: aboveground, v: 20 m3, y: around 15.0, required: 15 m}
      - {p: aboveground, v: 100 m3, y: around 20.0, required: 20 m}
      - {p: aboveground, v: 500 m3, y: around 30.0, required: 30 m}
      - {p: aboveground, v: 2000 m3, y: around 60.0, required: 60 m}
      - {p: underground, v: 1 m3, y: around 6.0, required: 6 m}
      - {p: underground, v: 5 m3, y: around 6.0, required: 6 m}
      - {p: underground, v: 10 m3, y: around 8.0, required: 8 m}
      - {p: underground, v: 100 m3, y: around 10.0, required: 10 m}
      - {p: underground, v: 700 m3, y: around 20.0, required: 20 m}
  - rule: tanker-distance
    given: {tanks: {T1: {volume: $v, placement: $p}}, site: {features: [{id: X, kind: tanker, point: [0, $y]}]}}
    status: [fail, pass, pass]
    cases:
      - {p: aboveground, v: 1 m3, y: around 3.0, required: 3 m}
      - {p: aboveground, v: 5 m3, y: around 3.0, required: 3 m}
      - {p: aboveground, v: 10 m3, y: around 3.0, required: 3 m}
      - {p: aboveground, v: 20 m3, y: around 3.0, required: 3 m}
      - {p: aboveground, v: 100 m3, y: around 3.0, required: 3 m}
      - {p: aboveground, v: 500 m3, y: around 3.0, required: 3 m}
      - {p: aboveground, v: 2000 m3, y: around 3.0, required: 3 m}
      - {p: underground, v: 1 m3, y: around 3.0, required: 3 m}
      - {p: underground, v: 5 m3, y: around 3.0, required: 3 m}
      - {p: underground, v: 10 m3, y: around 3.0, required: 3 m}
      - {p: underground, v: 100 m3, y: around 3.0, required: 3 m}
      - {p: underground, v: 700 m3, y: around 3.0, required: 3 m}

  - rule: [exposure-from-valve, exposure-from-shell]
    given: {site: {features: [{id: X, kind: $kind, point: [0, 2]}]}}
    status: fail
    cases: [{kind: property-line}, {kind: ignition-source}, {kind: road}, {kind: railway}, {kind: waterway},
            {kind: basement}, {kind: drain}, {kind: air-intake}, {kind: roof-opening}, {kind: electrical}]
  - rule: exposure-from-valve
    given: {site: {features: [{id: X, kind: power-line, voltage: $volts, point: [0, 2]}]}}
    cases:
      - {volts: around 1 kV, status: [not-applicable, not-applicable, fail]}
      - {volts: null, status: undetermined}
  - rule: exposure-from-valve
    given: {site: {features: [{id: X, kind: electrical, explosion_proof: true, point: [0, 2]}]}}
    status: not-applicable
  - {rule: exposure-from-valve, given: {site: {survey: [building]}}, status: undetermined}
  - rule: clear-space
    given: {tanks: {T1: {placement: $p}}, site: {features: [{id: X, kind: fence, point: [1.6, 0]}]}}
    cases:
      - {p: underground, status: fail, actual: 0.6 m}
      - {p: aboveground, status: not-applicable}
  - rule: tanker-distance
    given: {tanks: {T1: {remote_fill: {at: [0, 8]}}}, site: {features: [{id: X, kind: tanker, point: [0, 10]}]}}
    status: fail
    actual: 2 m

  - given:
      site:
        features: [{id: B, kind: building, public: $public, line: [[-5, $y], [5, $y]], openings: [{id: door, point: [0, $y]}]}]
    cases:
      - {rule: opening-from-valve, public: false, y: around 3.0, status: [fail, pass, pass], against: door}
      - {rule: opening-from-shell, public: false, y: around 2.5, status: [fail, pass, pass]}
      - {rule: public-opening, public: true, y: around 6.0, status: [fail, pass, pass]}
      - {rule: public-opening, public: false, y: 4, status: not-applicable}
      - {rule: public-opening, public: null, y: 4, status: undetermined}
      - {rule: wall-distance, public: false, y: around 1.1, status: [fail, pass, pass]}

  # A wall never gives a pass. It leaves down to half the distance to the inspector.
  - given:
      site:
        features:
          - {id: W, kind: wall, line: [[$from, 1.2], [4, 1.2]], height: $h}
          - {id: X, kind: $kind, point: [0, $y]}
    cases:
      - {rule: exposure-from-valve, kind: drain, from: -4, h: 2 m, y: around 1.5, status: [fail, undetermined, undetermined]}
      - {rule: exposure-from-shell, kind: drain, from: -4, h: 2 m, y: around 1.5, status: [fail, undetermined, undetermined]}
      - {rule: public-place, kind: dispenser, from: -4, h: 2 m, y: around 3.0, status: [fail, undetermined, undetermined]}
      - {rule: exposure-from-valve, kind: drain, from: -4, h: around 1.5 m, y: 2.7, status: [fail, undetermined, undetermined]}
      - {rule: exposure-from-valve, kind: drain, from: 2, h: 2 m, y: 2.7, status: fail}
      - {rule: exposure-from-valve, kind: drain, from: -4, h: 2 m, y: 3, status: pass}
  - given:
      site:
        features:
          - {id: W, kind: wall, line: [[-4, 1.2], [4, 1.2]], height: 2 m}
          - {id: B, kind: building, public: true, line: [[-5, $y], [5, $y]], openings: [{id: door, point: [0, $y]}]}
    status: [fail, undetermined, undetermined]
    cases:
      - {rule: [opening-from-valve, opening-from-shell], y: around 1.5}
      - {rule: public-opening, y: around 3.0}

  - rule: inside-plot
    edition: ["2010", "1999"]
    given: {site: {features: [{id: plot, kind: plot, polygon: [[$x, -9], [30, -9], [30, 9], [$x, 9]]}]}}
    cases:
      - {x: -5, status: pass}
      - {x: 10, status: fail}
  - given:
      tanks:
        - {id: T1, volume: 2 m3, placement: $p}
        - {id: T2, volume: 2 m3, placement: $p, measured: {T1: $gap}}
    cases:
      - {rule: buried-tank-spacing, p: underground, gap: around 1 m, status: [fail, pass, pass]}
      - {rule: buried-tank-spacing, p: aboveground, gap: 0.5 m, status: not-applicable}
      - {rule: tank-in-clear-space, p: aboveground, gap: around 0.6 m, status: [undetermined, pass, pass]}
  - rule: small-tank-in-building
    given: {tanks: {T1: {volume: $v}}, site: {features: [{id: B, kind: building, openings: [], polygon: [[-9, $y], [9, $y], [9, 9], [-9, 9]]}]}}
    cases:
      - {v: 1 m3, y: 0.501, status: pass}
      - {v: 1 m3, y: -9, status: undetermined}
      - {v: 2 m3, y: -9, status: not-applicable}
