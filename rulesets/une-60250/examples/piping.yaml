base:
  units: metric
  date: 2026-03-02
  use: residential
  single_family: false
  gas: propane
  pipes: [{id: P1, from: inlet, to: oven, route: indoor}]
examples:
  - given: {pipes: {P1: $pipe}}
    cases:
      - {rule: pipe-condition, pipe: {sound: true}, status: pass}
      - {rule: pipe-condition, pipe: {sound: false}, status: fail, deadline: 2026-09-02}
      - {rule: pipe-material, pipe: {material: copper}, status: pass}
      - {rule: pipe-material, pipe: {material: steel-10}, status: pass}
      - {rule: pipe-material, pipe: {material: steel-40}, status: pass}
      - {rule: pipe-material, pipe: {material: steel-80}, status: pass}
      - {rule: pipe-material, pipe: {material: polyethylene, route: buried}, status: pass}
      - {rule: pipe-material, pipe: {material: polyethylene}, status: undetermined}
      - {rule: gap-to-electrical, pipe: {clearances: [{to: electrical, gap: around 3 cm}]}, status: [fail, pass, pass]}
      - {rule: gap-to-electrical, pipe: {clearances: []}, status: not-applicable}
      - {rule: gap-to-services, pipe: {clearances: [{to: hot-water, gap: around 3 cm}]}, status: [fail, pass, pass]}
      - {rule: gap-at-crossings, pipe: {clearances: [{to: flue, crossing: true, gap: around 1 cm}]}, status: [fail, undetermined, undetermined]}
      - {rule: gap-at-crossings, pipe: {clearances: [{to: flue, crossing: true, gap: around 3 cm}]}, status: [undetermined, pass, pass]}
      - {rule: height-above-floor, pipe: {floor_clearance: around 3 cm}, status: [fail, undetermined, undetermined]}
      - {rule: height-above-floor, pipe: {floor_clearance: around 5 cm}, status: [undetermined, pass, pass]}
      - {rule: embedded-length, pipe: {embedded_length: around 0.4 m}, status: [pass, pass, undetermined]}
      - {rule: embedded-length, pipe: {embedded_length: around 2.5 m}, status: [undetermined, undetermined, fail]}
      - {rule: garage-guard, pipe: {passes_through: [garage], floor_clearance: 1 m, guarded: true}, status: pass}
      - {rule: garage-guard, pipe: {passes_through: [garage], floor_clearance: around 1.8 m, guarded: false}, status: [fail, not-applicable, not-applicable]}
      - {rule: second-basement, pipe: {passes_through: [basement]}, status: pass}
      - {rule: second-basement, pipe: {passes_through: [second-basement]}, status: fail}
      - {rule: pipe-in-void, pipe: {passes_through: [false-ceiling], ventilated_duct: true}, status: pass}
      - {rule: pipe-in-void, pipe: {passes_through: [false-ceiling], ceiling_vent: 1 cm2}, status: undetermined}
      - {rule: pipe-in-void, pipe: {passes_through: [false-ceiling]}, status: fail}
  - rule: [regulator-vent, meter-room]
    given:
      single_family: $house
      regulators: [{id: R1, stage: second, indoor: true, vented_outside: $good}]
      meters: [{id: M1, labelled: $good, ventilated: true}]
    cases:
      - {house: false, good: true, status: pass}
      - {house: false, good: false, status: fail}
      - {house: true, good: false, status: not-applicable}
  - given: {tanks: [{id: T1}], liquid_lines: [{id: L1, test_pressure: around 29 bar, test_duration: around 10 min}]}
    rule: [liquid-line-test-pressure, liquid-line-test-duration]
    status: [fail, pass, pass]
  # A 10 mm bore carries 20 m/s at 5.65 m3/h, and somewhat more once the gas is compressed to 37 mbar.
  - rule: velocity
    given: {pipes: {P1: {pressure: 37 mbar, length: 0.1 m, inner_diameter: 10 mm}}, altitude: 0 m, appliances: [{id: oven, flow: $flow}]}
    required: 20 m/s
    cases:
      - {flow: 5 m3/h, status: pass}
      - {flow: 7 m3/h, status: fail}
  # The pipe is short and wide, so the appliance gets what the pipe is given.
  - rule: appliance-pressure
    given:
      gas: $gas
      pipes: {P1: {pressure: $given, length: 0.1 m, inner_diameter: 50 mm}}
      appliances: [{id: oven, power: 5 kW, pressure: $nominal}]
    cases:
      - {gas: propane, nominal: 37 mbar, given: 37 mbar, status: pass, required: 25 mbar}
      - {gas: propane, nominal: 50 mbar, given: 37 mbar, status: fail, required: 42.5 mbar}
      - {gas: butane, nominal: 28 mbar, given: 28 mbar, status: pass, required: 20 mbar}
      - {gas: natural-gas, nominal: 20 mbar, given: 16 mbar, status: fail, required: 17 mbar}
      - {gas: propane, nominal: 150 mbar, given: 150 mbar, status: undetermined}
      - {gas: propane, nominal: null, given: 24 mbar, status: fail}
      - {gas: propane, nominal: null, given: 37 mbar, status: undetermined}
