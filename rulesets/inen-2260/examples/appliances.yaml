base:
  units: metric
  use: residential
  gas: propane
  appliances: [{id: A1, type: A, purpose: cooking, power: 10 kW, room: K}]
  rooms: [{id: K, kind: kitchen, volume: 32 m3, low_vent: 200 cm2, high_vent: 200 cm2}]
examples:
  - given: {appliances: {A1: {type: $type, purpose: $purpose}}, rooms: {K: $room}}
    cases:
      - {rule: bathroom-appliance, type: A, purpose: cooking, room: {kind: kitchen}, status: pass}
      - {rule: bathroom-appliance, type: C, purpose: water-heating, room: {kind: bathroom}, status: fail}
      - {rule: bedroom-appliance, type: C, purpose: space-heating, room: {kind: bedroom}, status: pass}
      - {rule: bedroom-appliance, type: C, purpose: water-heating, room: {kind: bedroom}, status: fail}
      - {rule: bedroom-appliance, type: B, purpose: space-heating, room: {kind: bedroom}, status: fail}
      - {rule: basement-appliance, type: C, purpose: drying, room: {kind: basement}, status: fail}
      - {rule: basement-appliance, type: C, purpose: drying, room: {kind: basement, gas_detection: true}, status: undetermined}
      - {rule: home-water-heater, type: C, purpose: water-heating, room: {kind: utility}, status: pass}
      - {rule: home-water-heater, type: B, purpose: water-heating, room: {kind: utility}, status: undetermined}
      - {rule: home-water-heater, type: A, purpose: water-heating, room: {kind: utility}, status: fail}
      - {rule: [room-volume, room-vents], type: C, purpose: drying, room: {low_vent: 0 cm2}, status: not-applicable}
  - given: {appliances: {A1: $appliance}}
    cases:
      - {rule: [home-water-heater, bathroom-appliance], appliance: {purpose: water-heating, room: outdoor}, status: pass}
      - {rule: [flame-failure, appliance-flue], appliance: {type: B, flame_failure_device: true, flue: sound}, status: pass}
      - {rule: [flame-failure, appliance-flue], appliance: {type: C, flame_failure_device: false, flue: none}, status: fail}
      - {rule: [flame-failure, appliance-flue], appliance: {type: A}, status: not-applicable}
      - {rule: hose-length, appliance: {hose: {length: around 2 m}}, status: [pass, pass, fail]}
      - {rule: hose-route, appliance: {hose: {in_one_room: true}}, status: pass}
      - {rule: hose-route, appliance: {hose: {in_one_room: false}}, status: fail}
  - rule: industrial-flame-failure
    given: {use: industrial, appliances: {A1: {purpose: process, flame_failure_device: $device, supervised: $supervised}}}
    cases:
      - {device: true, supervised: false, status: pass}
      - {device: false, supervised: false, status: fail}
      - {device: false, supervised: true, status: not-applicable}
  - given: {appliances: {A1: {power: $power, count: $count}}, rooms: {K: $room}}
    cases:
      - {rule: room-volume, power: 10 kW, count: 1, room: {volume: around 8 m3}, status: [fail, pass, pass]}
      - {rule: room-volume, power: 10 kW, count: 2, room: {volume: around 12 m3}, status: [fail, pass, pass]}
      - {rule: forced-ventilation, power: around 30 kW, count: 1, room: {forced_ventilation: false}, status: [not-applicable, not-applicable, fail]}
      - {rule: forced-ventilation, power: 40 kW, count: 1, room: {forced_ventilation: true}, status: pass}
  - given: {rooms: {K: $room}}
    cases:
      - {rule: room-vents, room: {low_vent: 0.5 cm2, high_vent: 0.5 cm2}, status: pass}
      - {rule: room-vents, room: {low_vent: 0 cm2}, status: fail}
      - {rule: room-vents, room: {high_vent: 0 cm2}, status: fail}
      - {rule: home-vent-area, room: {high_vent: around 162 cm2}, status: [fail, pass, pass]}
      - {rule: home-vent-area, room: {volume: 8 m3, high_vent: around 81 cm2}, status: [undetermined, pass, pass], required: 40.5 cm2 to 81 cm2}
      - {rule: home-low-vent, room: {low_vent_gap: around 15 cm}, status: [pass, pass, fail]}
      - {rule: home-high-vent, room: {high_vent_gap: around 40 cm}, status: [pass, pass, fail]}
