base:
  units: us
  single_family: false
  pipes: [{id: P1, from: a, to: b, length: 40 ft, material: steel-40, size: 3/4 in, pressure: 2 psig, route: indoor, joints: threaded}]
  pressure_tests: [{id: X1, pipes: [P1], medium: air, pressure: 10 psig, final_pressure: 10 psig, duration: 10 min, gauge_range: 30 psig}]
examples:
  - given: {pipes: {P1: $pipe}}
    cases:
      - {rule: indoor-pressure, pipe: {pressure: around 20 psig, joints: welded}, status: [pass, pass, fail]}
      - {rule: indoor-pressure, pipe: {pressure: 30 psig, process_area: true}, status: undetermined}
      - {rule: indoor-pressure, pipe: {pressure: 30 psig, temporary: true}, status: not-applicable}
      - {rule: indoor-pressure, pipe: {pressure: 30 psig, route: outdoor}, status: not-applicable}
      - {rule: indoor-pressure-unwelded, pipe: {pressure: around 5 psig}, status: [pass, pass, fail]}
      - {rule: indoor-pressure-unwelded, pipe: {pressure: 10 psig, joints: welded}, status: not-applicable}
      - {rule: indoor-pressure-unwelded, pipe: {pressure: 10 psig, ventilated_duct: true}, status: not-applicable}
      - {rule: indoor-pressure-unwelded, pipe: {pressure: 10 psig, joints: null}, status: undetermined}
      - {rule: polyethylene-pressure, pipe: {pressure: around 30 psig, material: polyethylene}, status: [pass, pass, fail]}
      - {rule: unwelded-steel-pressure, pipe: {pressure: around 125 psig}, status: [pass, pass, fail]}
      - {rule: unwelded-steel-pressure, pipe: {pressure: 150 psig, joints: press}, status: fail}
      - {rule: unwelded-steel-pressure, pipe: {pressure: 150 psig, joints: welded}, status: not-applicable}

  - {rule: pipe-tested, status: pass}
  - {rule: pipe-tested, given: {pressure_tests: []}, status: fail}
  - {rule: pipe-tested, given: {pressure_tests: null}, status: undetermined}
  - given: {pressure_tests: {X1: $test}}
    cases:
      - {rule: test-held, test: {final_pressure: around 10 psig}, status: [fail, pass, pass]}
      - {rule: test-medium, test: {medium: nitrogen}, status: pass}
      - {rule: test-medium, test: {medium: oxygen}, status: fail}
      - {rule: test-medium, test: {medium: lpg}, status: fail}
      - {rule: test-gauge, test: {gauge_range: around 50 psig}, status: [pass, pass, fail]}
      - {rule: test-gauge, test: {gauge_range: 100 psig, digital_gauge: true}, status: not-applicable}
      - {rule: test-stress, test: {pressure: around 125 psig}, status: [not-applicable, not-applicable, pass]}
  # 4500 psi in a tube of 1.05 in with a wall of 0.113 in is 968.6 psig.
  - rule: test-stress
    given: {pressure_tests: {X1: {pressure: $p}}}
    cases: [{p: 960 psig, status: pass}, {p: 980 psig, status: undetermined}]

  # With no regulators in the file, the operating pressure says which code governs.
  - given: {pipes: {P1: {pressure: $working}}, pressure_tests: {X1: {pressure: $test}}}
    cases:
      - {rule: test-pressure, working: 11 inWC, test: around 3 psig, status: [fail, pass, pass]}
      - {rule: test-pressure, working: 4 psig, test: around 6 psig, status: [fail, pass, pass]}
      - {rule: test-pressure, working: around 5 psig, test: 6 psig, status: [fail, fail, undetermined]}
      - {rule: test-pressure, working: 10 psig, test: around 15 psig, status: [undetermined, pass, pass]}
      - {rule: test-pressure-upstream, working: 10 psig, test: around 10 psig, status: [fail, pass, pass]}
      - {rule: test-pressure-upstream, working: 2 psig, test: 3 psig, status: not-applicable}
  # With them, its place does.
  - given:
      regulators: $regulators
      appliances: [{id: boiler}]
      pipes: {P1: {from: R1, to: $to, pressure: $working}}
      pressure_tests: {X1: {pressure: $working, medium: $medium}}
    cases:
      - {rule: test-pressure, regulators: [{id: R1, stage: single}], to: boiler, working: 10 psig, medium: air, status: fail}
      - {rule: test-pressure, regulators: [{id: R1, stage: first}], to: boiler, working: 10 psig, medium: air, status: fail}
      - {rule: test-pressure, regulators: [{id: R1, stage: first}], to: wall, working: 10 psig, medium: air, status: undetermined}
      - {rule: test-pressure, regulators: &two [{id: R1, stage: first}, {id: R2, stage: second}], to: R2, working: 5 psig, medium: air, status: not-applicable}
      - {rule: test-pressure-upstream, regulators: *two, to: R2, working: 5 psig, medium: air, status: pass}
      - {rule: test-without-oxygen, regulators: *two, to: R2, working: 10 psig, medium: lpg, status: pass}
      - {rule: test-without-oxygen, regulators: *two, to: R2, working: 10 psig, medium: oxygen, status: fail}
  - rule: test-pressure
    given:
      regulators: [{id: R2, stage: second}]
      pipes: {P1: {to: R2}}
    status: not-applicable

  # A bore of 13.54 in holds 1 ft3 in each foot.
  - rule: test-duration
    given: {single_family: $house, pipes: {P1: {size: null, inner_diameter: 13.54055 in, length: $length}}}
    cases:
      - {house: false, length: 9.99 ft, required: 10 min, status: pass}
      - {house: false, length: 10.01 ft, required: 30 min, status: fail}
      - {house: false, length: 499.5 ft, required: 30 min}
      - {house: false, length: 500.5 ft, required: 60 min}
      - {house: false, length: 30000 ft, required: 24 h}
      - {house: true, length: 600 ft, required: 10 min}
      - {house: null, length: 600 ft, status: undetermined}
  - rule: test-duration
    given: {single_family: null, use: $use, pipes: {P1: {size: 4 in, length: 200 ft}}}
    cases:
      - {use: industrial, required: 30 min, status: fail}
      - {use: residential, status: undetermined}
  - rule: test-duration
    given: {pressure_tests: {X1: {duration: around 10 min}}}
    status: [fail, pass, pass]
  - {rule: test-duration, given: {pipes: {P1: {length: null}}, pressure_tests: {X1: {duration: 5 min}}}, status: fail}
