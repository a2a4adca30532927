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
  - given: {tanks: {T1: $tank}}
    cases:
      - {rule: [tank-outdoors, tank-enclosure], tank: {setting: open-air}, status: pass}
      - {rule: tank-outdoors, tank: {setting: indoor}, status: fail}
      - {rule: tank-outdoors, tank: {setting: under-building, volume: around 125 gal}, status: [undetermined, fail, fail]}
      - {rule: tank-enclosure, tank: {setting: walled-in}, status: fail}
      - {rule: tank-enclosure, tank: {setting: patio}, status: undetermined}
      - {rule: no-stacking, tank: {stacked: false}, status: pass}
      - {rule: no-stacking, tank: {stacked: true}, status: fail}
      - {rule: tank-cover, tank: {placement: underground, burial: {cover: around 6 in}}, status: [fail, pass, pass]}
      - {rule: tank-cover, tank: {placement: mounded, burial: {cover: around 12 in}}, status: [fail, pass, pass]}
      - {rule: tank-cover-under-traffic, tank: {placement: underground, burial: {cover: around 18 in, traffic: true}}, status: [fail, pass, pass]}
      - {rule: tank-cover-under-traffic, tank: {placement: underground, vehicle_barrier: true}, status: not-applicable}
      - {rule: dual-use-cover, tank: {placement: underground, burial: {cover: around 12 in, dual_use: true}}, status: [pass, pass, fail]}
  - rule: tank-outside-buildings
    given:
      tanks: {T1: {volume: 100 gal, setting: $setting}}
      site: {features: [{id: X, kind: building, polygon: [[-9, $y], [9, $y], [9, 20], [-9, 20]]}]}
    cases:
      - {setting: open-air, y: 0.001, status: pass}
      - {setting: open-air, y: -9, status: fail}
      - {setting: null, y: -9, status: fail}
      - {setting: under-building, y: -9, status: not-applicable}
  - rule: flood-anchoring
    given: {tanks: {T1: {anchored: $anchored}}, site: {flood_area: $floods}}
    cases:
      - {floods: true, anchored: true, status: pass}
      - {floods: true, anchored: false, status: fail}
      - {floods: false, anchored: false, status: not-applicable}
  - rule: vehicle-protection
    given: {units: $u, tanks: {T1: {vehicle_barrier: $posts}}, site: {features: [{id: X, kind: driveway, point: [0, $y]}]}}
    cases:
      - {posts: true, u: us, y: around 10.0, status: [pass, not-applicable, not-applicable]}
      - {posts: true, u: metric, y: around 3.0, status: [pass, not-applicable, not-applicable]}
      - {posts: false, u: us, y: 5, status: undetermined}

  # Six tanks in a row, and a seventh at y.
  - rule: group-size
    subject: T1
    given:
      units: $u
      site: {fire_protection: $protection}
      tanks:
        - {id: T1, volume: $v, placement: aboveground, footprint: [[0, 0], [1, -1], [0, -1]]}
        - {id: T2, volume: $v, placement: aboveground, footprint: [[4, 0], [5, -1], [4, -1]]}
        - {id: T3, volume: $v, placement: aboveground, footprint: [[8, 0], [9, -1], [8, -1]]}
        - {id: T4, volume: $v, placement: aboveground, footprint: [[12, 0], [13, -1], [12, -1]]}
        - {id: T5, volume: $v, placement: aboveground, footprint: [[16, 0], [17, -1], [16, -1]]}
        - {id: T6, volume: $v, placement: aboveground, footprint: [[20, 0], [21, -1], [20, -1]]}
        - {id: T7, volume: 30000 gal, placement: aboveground, footprint: [[0, $y], [1, 99], [-1, 99]]}
    cases:
      - {protection: hose, v: 30000 gal, u: us, y: around 50.0, actual: [7, 6, 6], required: 6, status: [fail, pass, pass]}
      - {protection: hose, v: 30000 gal, u: metric, y: around 15.0, actual: [7, 6, 6], required: 6, status: [fail, pass, pass]}
      - {protection: monitors, v: 30000 gal, u: us, y: around 25.0, actual: [7, 6, 6], required: 6, status: [fail, pass, pass]}
      - {protection: monitors, v: 30000 gal, u: metric, y: around 7.6, actual: [7, 6, 6], required: 6, status: [fail, pass, pass]}
      - {protection: spray, v: 30000 gal, u: us, y: around 25.0, actual: [7, 6, 6], required: 9, status: pass}
      - {protection: spray, v: 30000 gal, u: metric, y: around 7.6, actual: [7, 6, 6], required: 9, status: pass}
      - {protection: insulation, v: 30000 gal, u: us, y: around 25.0, actual: [7, 6, 6], required: 9, status: pass}
      - {protection: insulation, v: 30000 gal, u: metric, y: around 7.6, actual: [7, 6, 6], required: 9, status: pass}
      - {protection: hose, v: around 12000 gal, u: us, y: 10, status: [not-applicable, fail, fail]}

  - given:
      units: $u
      tanks: {T1: {volume: 18000 gal}}
      site: {features: [{id: X, kind: fence, polygon: [[-9, -9], [9, -9], [9, $y], [-9, $y]], height: $h, gates: $gates}]}
    cases:
      - {rule: plant-fence, u: us, y: 9, gates: 2, h: around 6 ft, status: [fail, pass, pass]}
      - {rule: plant-fence, u: metric, y: 9, gates: 2, h: around 1.8 m, status: [fail, pass, pass]}
      - {rule: plant-fence, u: us, y: -5, gates: 2, h: 8 ft, status: fail, actual: 0 ft}
      - {rule: fence-gates, u: us, y: 9, gates: around 2, h: 6 ft, status: [fail, pass, pass]}
      - {rule: fence-clearance, u: us, y: around 3.0, gates: 2, h: 6 ft, status: [fail, pass, pass]}
  - rule: plant-fence
    given: {tanks: {T1: {volume: around 4000 gal, locked_valves: $locked}}}
    cases:
      - {locked: null, status: [not-applicable, not-applicable, fail]}
      - {locked: true, status: [not-applicable, not-applicable, pass]}

  - rule: [roof-approved, roof-construction, roof-mounting]
    given:
      tanks: {T1: {placement: rooftop, firm_base: true, anchored: true, roof: {approved: $is, fire_resistive: $is, fill_line_outside: $is}}}
    cases: [{is: true, status: pass}, {is: false, status: fail}]
  - rule: roof-tank-volume
    given: {tanks: {T1: {placement: rooftop, volume: around 2000 gal}}}
    status: [pass, pass, fail]
  - rule: roof-group-volume
    given:
      units: $u
      tanks: {T1: {placement: rooftop, volume: 2000 gal}, T2: {placement: rooftop, volume: $v, footprint: [[0, $y], [1, 99], [-1, 99]]}}
    cases:
      - {v: around 2000 gal, u: us, y: 5, status: [pass, pass, fail]}
      - {v: 3000 gal, u: us, y: around 50.0, status: [fail, pass, pass]}
      - {v: 3000 gal, u: metric, y: around 15.0, status: [fail, pass, pass]}
  - given: {units: $u, tanks: {T1: {placement: rooftop}}, site: {features: [{id: X, kind: $kind, point: [0, $y]}]}}
    cases:
      - {rule: roof-tank-to-roof-opening, kind: roof-opening, u: us, y: around 10.0, status: [fail, pass, pass]}
      - {rule: roof-tank-to-roof-opening, kind: roof-opening, u: metric, y: around 3.0, status: [fail, pass, pass]}
      - {rule: roof-tank-to-air-intake, kind: air-intake, u: us, y: around 20.0, status: [fail, pass, pass]}
      - {rule: roof-tank-to-air-intake, kind: air-intake, u: metric, y: around 6.1, status: [fail, pass, pass]}
  - rule: roof-tank-to-opening
    given: {units: $u, tanks: {T1: {placement: rooftop}}, site: {features: [{id: X, kind: building, point: [0, $y], openings: [{id: O, point: [0, $y], height: 0 ft}]}]}}
    cases:
      - {u: us, y: around 10.0, status: [fail, pass, pass]}
      - {u: metric, y: around 3.0, status: [fail, pass, pass]}
