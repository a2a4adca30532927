base:
  units: metric
  date: 2026-03-02
  appliances: [{id: heater, type: B, room: R}]
  rooms: [{id: R, kind: kitchen}]
examples:
  - rule: bedroom-or-bathroom
    given: {appliances: {heater: {type: $type}}, rooms: {R: {kind: $kind}}}
    cases:
      - {type: B, kind: kitchen, status: pass}
      - {type: B, kind: bathroom, status: fail, deadline: 2026-03-02}
      - {type: A, kind: bedroom, status: fail}
      - {type: C, kind: bedroom, status: not-applicable}
  - given: {appliances: {heater: $heater}}
    cases:
      - {rule: [flue, sampling-point], heater: {flue: sound, sampling_point: true}, status: pass}
      - {rule: [flue, sampling-point], heater: {flue: none, sampling_point: false}, status: fail}
      - {rule: [hose-clear-of-heat, hose-undamaged], heater: {hose: {clear_of_heat: true, sound: true}}, status: pass}
      - {rule: [hose-clear-of-heat, hose-undamaged], heater: {hose: {clear_of_heat: false, sound: false}}, status: fail}
      - {rule: hose-in-date, heater: {hose: {expires: around 2026-03-02}}, status: [fail, pass, pass]}
      - {rule: hose-in-date, heater: {hose: false}, status: not-applicable}
      - {rule: flue-co-dangerous, heater: {flue_co: around 1000 ppm}, status: [pass, pass, fail]}
      - {rule: flue-co-raised, heater: {flue_co: around 1000 ppm}, status: [fail, fail, not-applicable]}
      - {rule: flue-co-raised, heater: {flue_co: around 500 ppm}, status: [pass, fail, fail]}
      - {rule: flue-co-raised, heater: {flue_co: 700 ppm}, status: fail, deadline: 2026-09-02}
  - given: {rooms: {R: $room}}
    cases:
      - {rule: shared-flue, room: {shared_flue: false}, status: pass}
      - {rule: shared-flue, room: {shared_flue: true}, status: fail}
      - {rule: room-ventilation, room: {low_vent: around 125 cm2, high_vent: 0 cm2}, status: [fail, pass, pass]}
      - {rule: room-co-dangerous, room: {co: around 50 ppm}, status: [pass, pass, fail]}
      - {rule: room-co-raised, room: {co: around 50 ppm}, status: [fail, fail, not-applicable]}
      - {rule: room-co-raised, room: {co: around 15 ppm}, status: [pass, fail, fail]}
  - rule: spare-outlets
    given: {pipes: [{id: P1, from: inlet, to: heater}], records: {spare_outlets_capped: $capped}}
    cases:
      - {capped: true, status: pass}
      - {capped: false, status: fail}
