# The shell spans x -1..1 and y -0.5..0.5, with every orifice at the origin.
base:
  units: metric
  tanks:
    - {id: T1, volume: 2 m3, placement: rooftop, building: B, center: [0, 0], length: 2 m, diameter: 1 m, rotation: 0,
       heads: hemispherical, remote_fill: false,
       orifices: [{kind: relief, at: [0, 0]}, {kind: fill, at: [0, 0]}, {kind: gauge, at: [0, 0]}]}
  site: {survey: complete, features: [{id: B, kind: building, polygon: [[-9, -9], [9, -9], [9, 9], [-9, 9]]}]}
examples:
  - rule: roof-volume
    given: {tanks: {T1: {volume: $v}}}
    status: [pass, pass, fail]
    cases:
      - {edition: "2010", v: around 12 m3}
      - {edition: "1999", v: around 10 m3}
  - rule: roof-opening-distance
    given: {site: {features: [{id: B, kind: building, polygon: [[-9, -4], [9, -4], [9, 9], [-9, 9]]}, {id: X, kind: $kind, point: [0, $y]}]}}
    status: [fail, pass, pass]
    cases:
      - {edition: "2010", kind: roof-opening, y: around 6.0}
      - {edition: "2010", kind: drain, y: around 6.0}
      - {edition: "1999", kind: roof-opening, y: around 6.5}
      - {edition: "1999", kind: drain, y: 4, status: not-applicable}
      - {edition: ["2010", "1999"], kind: air-intake, y: 4, status: fail}
      - {edition: "2010", kind: drain, y: -4.01, status: not-applicable}  # in the street
  - rule: roof-door-distance
    given: {site: {features: {B: {openings: [{id: door, point: [0, $y]}]}}}}
    cases:
      - {y: around 6.0, status: [fail, pass, pass]}
      - {y: 9, status: not-applicable}  # on the facade
  - given:
      tanks:
        T1: {roof: {load_certified: $so, lightning_protection: $so, fill_line_outside: $so, pipes_protected: $so, fire_cabinet: $so}}
    rule: [roof-load-certified, roof-lightning, roof-fill-line, roof-pipes, roof-fire-cabinet]
    cases: [{so: true, status: pass}, {so: false, status: fail}, {so: null, status: undetermined}]
  - given: {tanks: {T1: {tare: 500 kg, roof: $roof}}}
    status: [fail, pass, pass]
    cases:
      - {rule: roof-slab, roof: {bearing_capacity: around 2500 kg}}
      - {rule: roof-fire-rating, roof: {fire_rating: around 240 min}}
      - {rule: roof-open-perimeter, roof: {open_perimeter: around 25 %}}
  - rule: roof-fence
    given: {tanks: {T1: {roof: {shared: $shared}}}, site: {features: [{id: B, kind: building, point: [0, 0]}, $other]}}
    cases:
      - {shared: true, other: {id: F, kind: fence, polygon: [[-3, -2], [3, -2], [3, 2], [-3, 2]]}, status: pass}
      - {shared: true, other: {id: F, kind: fence, line: [[-3, 2], [3, 2]]}, status: undetermined}
      - {shared: true, other: &pump {id: X, kind: pump, point: [0, 5]}, status: fail}
      - {shared: false, other: *pump, status: not-applicable}
  - {rule: roof-equipment, status: pass}
  - rule: roof-equipment
    given: {site: {features: [{id: B, kind: building, polygon: [[-9, -9], [9, -9], [9, 9], [-9, 9]]}, $equipment]}}
    cases:
      - {equipment: *pump, status: fail}
      - {equipment: {id: X, kind: vaporizer, measured: {T1: 5 m}}, status: undetermined}
      - {equipment: {id: X, kind: vaporizer, point: [0, 20]}, status: pass}
