base:
  units: metric
  cylinders: [{id: C1, count: 1, spare: 1, mass: 35 kg, at: [0, 0], location: outdoor, enclosure: false}]
  site: {survey: complete, features: []}
examples:
  # Cuadro 1
  - given:
      cylinders: {C1: {mass: 11 kg, heat_shield: $shield}}
      site: {features: [{id: X, kind: $kind, type: $type, point: [0, $y]}]}
    status: [fail, pass, pass]
    cases:
      - {rule: small-cylinders-to-heat, kind: ignition-source, type: hearth, shield: false, y: around 1.5}
      - {rule: small-cylinders-to-heat, kind: ignition-source, type: null, shield: false, y: around 1.5}
      - {rule: small-cylinders-to-heat, kind: ignition-source, type: hearth, shield: true, y: around 0.5}
      - {rule: small-cylinders-to-heat, kind: ignition-source, type: hob, shield: false, y: around 0.3}
      - {rule: small-cylinders-to-heat, kind: ignition-source, type: hob, shield: true, y: around 0.1}
      - {rule: small-cylinders-to-electrical, kind: electrical, type: cable, shield: false, y: around 0.3}
      - {rule: small-cylinders-to-electrical, kind: electrical, type: socket, shield: false, y: around 0.5}
  - rule: [small-cylinders-to-heat, small-cylinders-to-electrical]
    given:
      cylinders: {C1: {mass: $mass, count: $count}}
      site: {features: [{id: X, kind: ignition-source, point: [0, 9]}, {id: Y, kind: electrical, point: [0, 9]}]}
    cases:
      - {count: 1, mass: around 3 kg, status: [not-applicable, not-applicable, pass]}
      - {count: 1, mass: around 15 kg, status: [pass, pass, not-applicable]}
      - {count: 0, mass: 11 kg, status: not-applicable}
  # Cuadro 2. Two cylinders hold 70 kg.
  - given:
      cylinders: {C1: {spare: $spare, enclosure: $hut}}
      site: {features: [{id: X, kind: $kind, type: $type, point: [0, $y]}]}
    status: [fail, fail, pass]
    cases:
      - {rule: large-cylinders-to-hearth, kind: ignition-source, type: null, spare: 1, hut: false, y: around 1.5}
      - {rule: large-cylinders-to-hearth, kind: ignition-source, type: null, spare: 1, hut: &hut {noncombustible: true}, y: around 1.5}
      - {rule: large-cylinders-to-hearth, kind: ignition-source, type: null, spare: 2, hut: *hut, y: around 3.0}
      - {rule: large-cylinders-to-electrical, kind: electrical, type: switch, spare: 1, hut: false, y: around 0.5}
      - {rule: large-cylinders-to-electrical, kind: electrical, type: socket, spare: 1, hut: *hut, y: around 0.5}
      - {rule: large-cylinders-to-electrical, kind: electrical, type: socket, spare: 2, hut: *hut, y: around 1.5}
      - {rule: large-cylinders-to-electrical, kind: electrical, type: cable, spare: 1, hut: false, y: around 0.3}
      - {rule: large-cylinders-to-electrical, kind: electrical, type: cable, spare: 1, hut: *hut, y: around 0.3}
      - {rule: large-cylinders-to-electrical, kind: electrical, type: cable, spare: 2, hut: *hut, y: around 1.0}
      - {rule: large-cylinders-to-electrical, kind: engine, type: null, spare: 1, hut: false, y: around 1.5}
      - {rule: large-cylinders-to-electrical, kind: engine, type: null, spare: 1, hut: *hut, y: around 1.5}
      - {rule: large-cylinders-to-electrical, kind: engine, type: null, spare: 2, hut: *hut, y: around 3.0}
      - {rule: large-cylinders-to-drain, kind: drain, type: null, spare: 1, hut: false, y: around 1.5}
      - {rule: large-cylinders-to-drain, kind: basement, type: null, spare: 1, hut: *hut, y: around 0.5}
      - {rule: large-cylinders-to-drain, kind: drain, type: null, spare: 2, hut: *hut, y: around 2.0}
  - rule: large-cylinders-to-drain
    given: {cylinders: {C1: {mass: $mass}}, site: {features: [{id: X, kind: drain, point: [0, 1.8]}]}}
    cases:
      - {mass: around 15 kg, status: [not-applicable, not-applicable, pass]}
      - {mass: around 35 kg, status: [pass, pass, fail]}
  - rule: large-cylinders-to-electrical
    given: {site: {features: [{id: X, kind: electrical, explosion_proof: true, point: [0, 0.1]}]}}
    status: not-applicable

  - given: {cylinders: {C1: $group}, appliances: [{id: hob, room: kitchen}], rooms: [{id: kitchen}], answers: {reserve_bank: true}}
    cases:
      - {rule: cylinder-location, group: {location: outdoor}, status: pass}
      - {rule: cylinder-location, group: {location: basement}, status: fail}
      - {rule: cylinder-location, group: {location: stairwell}, status: fail}
      - {rule: cylinder-location, group: {location: rooftop}, status: undetermined}
      - {rule: cylinders-upright, group: {relief_valve: true, upright: true}, status: pass}
      - {rule: cylinders-upright, group: {relief_valve: true, upright: false}, status: fail}
      - {rule: small-cylinders-total, group: {spare: 23, mass: around 12.5 kg}, status: [pass, pass, fail]}
      - {rule: small-cylinders-indoors, group: {mass: 11 kg, location: indoor, count: around 2}, status: [pass, pass, fail]}
      - {rule: cabinet-vent, group: {mass: 11 kg, enclosure: {wall_area: 1 m2, vent_area: around 100 cm2}}, status: [fail, fail, pass]}
      - {rule: indoor-shutoff, group: {mass: 11 kg, indoor_shutoff: true}, status: pass}
      - {rule: indoor-shutoff, group: {mass: 11 kg, indoor_shutoff: false}, status: fail}
      - {rule: large-cylinders-total, group: {spare: 24, mass: around 40 kg}, status: [pass, pass, fail]}
      - {rule: cylinders-filled-on-site, group: {filled_on_site: false}, status: pass}
      - {rule: cylinders-filled-on-site, group: {filled_on_site: true}, status: undetermined}
      - {rule: manifold, group: {check_valves: true, changeover: true}, status: pass}
      - {rule: manifold, group: {check_valves: true, changeover: false}, status: fail}
      - {rule: hut, group: {mass: around 35 kg}, status: [not-applicable, not-applicable, fail]}
      - {rule: hut, group: {spare: 3, enclosure: *hut}, status: pass}
      - {rule: hut-construction, group: {protected: true, enclosure: {noncombustible: true, drains_outwards: true}}, status: pass}
      - {rule: hut-construction, group: {enclosure: {noncombustible: false}}, status: fail}
      - {rule: hut-vent-area, group: {enclosure: {floor_area: 2 m2, recessed: false, vent_area: around 0.2 m2}}, status: [fail, pass, pass]}
      - {rule: hut-vent-area, group: {enclosure: {floor_area: 2 m2, recessed: true, vent_area: around 0.4 m2}}, status: [fail, pass, pass]}
      - {rule: hut-vent-position, group: {enclosure: {vent_height: around 15 cm}}, status: [pass, pass, fail]}
  - rule: large-cylinders-indoors
    given:
      cylinders: {C1: {location: indoor, room: shop, mass: $mass}}
      rooms: [{id: shop, volume: $volume, area: $area, low_vent: $vent}]
    cases:
      - {mass: around 35 kg, volume: 1200 m3, area: 180 m2, vent: 15 m2, status: [pass, pass, fail]}
      - {mass: 35 kg, volume: around 1000 m3, area: 180 m2, vent: 15 m2, status: [fail, fail, pass]}
      - {mass: 35 kg, volume: 1200 m3, area: around 150 m2, vent: 15 m2, status: [fail, pass, pass]}
      - {mass: 35 kg, volume: 1200 m3, area: 180 m2, vent: around 12 m2, status: [fail, pass, pass]}
  # Ten cylinders hold 350 kg.
  - given:
      cylinders: {C1: {count: 5, spare: 5, mass: $mass, enclosure: *hut}}
      extinguishers: [{id: E1, rating: 21A-113B}, {id: E2, rating: $rating}]
      answers: {extinguishers_outside_hut: $outside}
    rule: [cylinder-extinguishers, extinguishers-outside-hut]
    cases:
      - {mass: around 35 kg, rating: 21A-113B, outside: true, status: [not-applicable, not-applicable, pass]}
      - {mass: 45 kg, rating: 13A-113B, outside: false, status: fail}
  - rule: cylinder-pipework-test
    given:
      pipes: [{id: P1, from: C1, to: hob, pressure: 2 bar}]
      pressure_tests: [{id: X1, pipes: [P1], pressure: around 3 bar}]
    status: [fail, pass, pass]
  # A hut has to be claimed.
  - rule: large-cylinders-to-drain
    given: {cylinders: {C1: {enclosure: null}}, site: {features: [{id: X, kind: drain, point: [0, 1]}]}}
    status: fail
    required: 1.5 m
  # Equipment of no stated type is held to the row of switches and sockets.
  - rule: large-cylinders-to-electrical
    given: {site: {features: [{id: X, kind: electrical, type: $type, point: [0, $y]}]}}
    cases:
      - {type: null, y: around 0.5, status: [fail, fail, pass]}
      - {type: hob, y: 1, status: fail, required: 1.5 m}
  - rule: cylinder-extinguishers
    given: {cylinders: {C1: {mass: $mass, location: null}}, extinguishers: []}
    cases:
      - {mass: around 35 kg, status: [undetermined, undetermined, not-applicable]}
  - rule: small-cylinders-indoors
    given: {cylinders: [&pair {id: C1, count: 2, mass: 11 kg, location: indoor}, {<<: *pair, id: C2, location: $where}]}
    subject: C1
    cases:
      - {where: outdoor, status: pass}
      - {where: indoor, status: undetermined}
