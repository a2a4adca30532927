base:
  units: metric
  use: residential
  single_family: true
  cylinders: [{id: C1, count: 2, spare: 0, mass: 15 kg, location: outdoor}]
examples:
  - given: {cylinders: {C1: $group}}
    cases:
      - {rule: cylinder-size, group: {mass: around 15 kg}, status: [not-applicable, not-applicable, undetermined]}
      - {rule: cylinder-size, group: {mass: around 45 kg}, status: [undetermined, not-applicable, undetermined]}
      - {rule: large-cylinders, group: {mass: 45 kg, count: around 6, spare: 6}, status: [pass, pass, fail]}
      - {rule: large-cylinders, group: {mass: around 45 kg, count: 8}, status: [not-applicable, fail, fail]}
      - {rule: small-cylinders, group: {count: around 3}, status: [pass, pass, fail]}
      - {rule: cylinder-location, group: {location: outdoor}, status: pass}
      - {rule: cylinder-location, group: {location: indoor, count: 2}, status: fail}
      - {rule: cylinder-location, group: {location: indoor, count: 1}, status: undetermined}
      - {rule: cylinder-location, group: {location: basement, count: 1}, status: fail}
      - {rule: cabinet-material, group: {enclosure: {noncombustible: true}}, status: pass}
      - {rule: cabinet-material, group: {enclosure: {noncombustible: false}}, status: fail}
      - {rule: cabinet-vents, group: {enclosure: {floor_area: 2 m2, vent_area: around 200 cm2}}, status: [fail, pass, pass]}
      - {rule: [cabinet-material, cabinet-vents], group: {enclosure: false}, status: not-applicable}
      - {rule: spare-cylinders, group: {spare: 1, upright: true, spares_apart: true}, status: pass}
      - {rule: spare-cylinders, group: {spare: 1, upright: true, spares_apart: false}, status: fail}
      - {rule: spare-cylinders, group: {spare: 0}, status: not-applicable}
      - {rule: cylinder-protection, group: {protected: true}, status: pass}
      - {rule: cylinder-protection, group: {protected: false}, status: fail}
      - {rule: cylinder-relief, group: {mass: 45 kg, relief_valve: true}, status: pass}
      - {rule: cylinder-relief, group: {mass: 45 kg, relief_valve: false}, status: fail}
  - rule: large-cylinders
    given: {cylinders: [{id: C1, count: 4, mass: 45 kg}, {id: C2, count: 3, mass: 45 kg}]}
    status: fail
  - rule: small-cylinders
    given: {single_family: $house, flats: $flats, cylinders: {C1: {count: $count}}}
    cases:
      - {house: null, flats: null, count: 4, status: fail, required: "3"}
      - {house: null, flats: 1, count: 4, status: fail}
      - {house: null, flats: 2, count: around 6, status: [pass, pass, fail]}
      - {house: false, flats: null, count: around 12, status: [undetermined, undetermined, fail]}
  - rule: small-cylinders-in-building
    given: {single_family: $house, flats: $flats, cylinders: [{id: C1, count: 2, mass: 15 kg}, {id: C2, count: $count, mass: 15 kg}]}
    cases:
      - {house: true, flats: null, count: 1, status: pass, required: "3"}
      - {house: true, flats: null, count: 2, status: fail}
      - {house: false, flats: 2, count: 3, status: pass, required: "6"}
      - {house: false, flats: null, count: 1, status: pass}
      - {house: false, flats: null, count: 2, status: undetermined}
  - {rule: [small-cylinders-in-building, small-cylinders-flats], status: not-applicable}
  - {rule: small-cylinders-flats, given: {single_family: false, flats: around 4}, status: [pass, pass, fail]}
  - rule: small-cylinders-use
    given: {use: $use, site: {historic_centre: $historic}, cylinders: {C1: {count: $count}}}
    cases:
      - {use: residential, historic: false, count: 2, status: pass}
      - {use: commercial, historic: false, count: 2, status: fail}
      - {use: commercial, historic: null, count: 2, status: fail}
      - {use: commercial, historic: false, count: 1, status: undetermined}
      - {use: commercial, historic: true, count: 2, status: pass}
      - {use: industrial, historic: true, count: 2, status: fail}
  - rule: historic-centre-cylinders
    given: {use: commercial, site: {historic_centre: true}, cylinders: {C1: $group}}
    status: [pass, pass, fail]
    cases:
      - {group: {mass: 15 kg, count: around 3}}
      - {group: {mass: 45 kg, count: around 2}}
      - {group: {mass: 45 kg, spare: around 2}}
  - rule: cylinder-room-vents
    given: {cylinders: {C1: {location: indoor, room: K}}, rooms: [{id: K, low_vent: around 200 cm2, high_vent: 300 cm2}]}
    status: [fail, pass, pass]
  - rule: home-cylinders
    given: {answers: {cylinders_sheltered: $so}}
    cases: [{so: true, status: pass}, {so: false, status: fail}]
  - rule: cylinder-regulator
    given: {regulators: $regulators}
    cases: [{regulators: [{id: R1}], status: pass}, {regulators: [], status: fail}]
  - {rule: cylinders-1999, status: undetermined}
