# Pipes of no length, so that the only drop is the meter's.
base:
  units: metric
  altitude: 0 m
  gas: natural-gas
  tanks: []
  design: {supply_pressure: 1 bar}
  regulators: [{id: R1, stage: second, outlet: 20 mbar}]
  meters: [{id: M1, pressure_drop: 0.5 mbar}]
  pipes:
    - {id: P1, from: R1, to: M1, length: 0 m, size: 20/22}
    - {id: P2, from: M1, to: boiler, length: 0 m, size: 20/22}
    - {id: P3, from: M1, to: hob, length: 0 m, size: 20/22}
  appliances:
    - {id: boiler, flow: 2 m3/h, pressure: 20 mbar}
    - {id: hob, flow: 1 m3/h, pressure: 20 mbar}
examples:
  - rule: [regulator-capacity, meter-greatest-flow]
    given: {regulators: {R1: {capacity: $flow}}, meters: {M1: {max_flow: $flow}}, design: {diversity: $diversity}}
    cases:
      - {diversity: 1, flow: around 3 m3/h, status: [fail, pass, pass]}
      - {diversity: 0.8, flow: around 2.4 m3/h, status: [fail, undetermined, undetermined]}
      - {diversity: 0.8, flow: 3 m3/h, status: pass}
  - rule: regulator-capacity
    given: {regulators: {R1: {capacity: $power}}}
    cases:
      - {power: around 33 kW, status: [fail, pass, pass]}
  - rule: regulator-inlet
    given: {regulators: {R1: {inlet_margin: $margin, min_inlet: $inlet}}}
    cases:
      - {margin: around 0.98 bar, inlet: null, status: [pass, pass, fail]}
      - {margin: null, inlet: around 1 bar, status: [pass, pass, fail]}
      - {margin: null, inlet: null, status: undetermined}
  - rule: regulator-range
    given: {regulators: {R1: {min_outlet: 22.4 mbar, max_outlet: 32.4 mbar, outlet: $outlet}}}
    cases:
      - {outlet: around 22.4 mbar, status: [fail, pass, pass]}
      - {outlet: around 32.4 mbar, status: [pass, pass, fail]}
  - rule: regulator-tolerance
    given: {design: {supply_pressure: $supply}, regulators: {R1: {outlet: $outlet, tolerance: $tolerance}}}
    cases:
      - {supply: 1 bar, outlet: 22 mbar, tolerance: around 7.5 %, status: [pass, pass, fail]}
      - {supply: 0.2 bar, outlet: 22 mbar, tolerance: around 10 %, status: [pass, pass, fail]}
      - {supply: around 0.4 bar, outlet: 22 mbar, tolerance: 9 %, status: [pass, pass, fail]}
      - {supply: around 4 bar, outlet: 22 mbar, tolerance: 9 %, status: [fail, fail, not-applicable]}
      - {supply: 1 bar, outlet: around 55 mbar, tolerance: 9 %, status: [fail, fail, not-applicable]}
  - rule: meter-least-flow
    given: {meters: {M1: {min_flow: $flow}}}
    cases:
      - {flow: around 1 m3/h, status: [pass, pass, fail]}
  - rule: meter-pressure
    given: {meters: {M1: {max_pressure: $pressure}}}
    cases:
      - {pressure: around 20 mbar, status: [fail, pass, pass]}
  - rule: meter-drop
    given: {regulators: {R1: {outlet: $outlet}}, meters: {M1: {max_flow: $flow, pressure_drop: $drop}}}
    cases:
      - {outlet: 20 mbar, flow: 6 m3/h, drop: around 1.2 mbar, status: [pass, pass, fail]}
      - {outlet: 20 mbar, flow: 40 m3/h, drop: around 1.8 mbar, status: [pass, pass, fail]}
      - {outlet: 20 mbar, flow: around 25 m3/h, drop: 1.5 mbar, status: [fail, pass, pass]}
      - {outlet: around 0.1 bar, flow: 6 m3/h, drop: 3 mbar, status: [fail, fail, not-applicable]}
  - {rule: meter-drop, given: {design: {max_drop: {meter: 0.4 mbar}}}, status: fail}
  - rule: [meter-fittings, meter-cutoff]
    given: {meters: {M1: {fittings: $fittings}}, answers: {supplier_asks_for_cutoff: true}}
    cases:
      - {fittings: [flow-limiter, pressure-tap, low-pressure-cutoff], status: pass}
      - {fittings: [flow-limiter], status: fail}
  - rule: appliance-least-pressure
    given: {meters: {M1: {pressure_drop: $drop}}, design: {appliance_tolerance: $tolerance}}
    cases:
      - {drop: around 1 mbar, tolerance: null, status: [pass, pass, fail], required: 19 mbar}
      - {drop: around 3 mbar, tolerance: 15 %, status: [pass, pass, fail]}
  - rule: appliance-greatest-pressure
    given: {regulators: {R1: {outlet: $outlet}}}
    cases:
      - {outlet: around 21 mbar, status: [pass, pass, fail]}
