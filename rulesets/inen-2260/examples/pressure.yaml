base:
  units: metric
  use: residential
  pipes: [{id: P1, from: a, to: b, material: steel-40, size: 3/4 in, pressure: 0.3 bar, route: outdoor, joints: threaded}]
  pressure_tests: [{id: X1, pipes: [P1], medium: air, pressure: 1 bar, final_pressure: 1 bar, duration: 15 min}]
examples:
  - given: {pipes: {P1: {pressure: $p}}}
    computed: {P1: {pressure_class: $class}}
    cases:
      - {p: around 0.05 bar, class: [BP, BP, MPA]}
      - {p: around 0.4 bar, class: [MPA, MPA, MPB]}
      - {p: around 4 bar, class: [MPB, MPB, unknown]}
  - given: {pipes: {P1: $pipe}}
    cases:
      - {rule: pressure-class, edition: "1999", pipe: {pressure: around 4 bar}, status: [pass, pass, fail], evidence: secondary}
      - {rule: pressure-class, pipe: {pressure: around 4 bar}, status: [pass, pass, undetermined], evidence: unconfirmed}
      - {rule: pressure-scope, pipe: {pressure: around 500 kPa}, status: [not-applicable, not-applicable, undetermined]}
      - {rule: threaded-pressure, pipe: {pressure: around 68 kPa}, status: [pass, pass, fail], evidence: primary}
      - {rule: threaded-pressure, pipe: {pressure: around 35 kPa, route: indoor}, status: [pass, pass, fail]}
      - {rule: threaded-pressure, pipe: {pressure: 50 kPa, route: null}, status: undetermined}
      - {rule: threaded-pressure, pipe: {pressure: 2 bar, joints: welded}, status: not-applicable}
      - {rule: threaded-size, pipe: {size: DN 50}, status: pass, required: 2 in}
      - {rule: threaded-size, pipe: {size: DN 65}, status: fail}
      - {rule: threaded-material, pipe: {material: steel-80}, status: pass}
      - {rule: threaded-material, pipe: {material: steel-10}, status: fail}
      - {rule: threaded-material, pipe: {material: copper-l}, status: fail}
      - {rule: press-fit-pressure, pipe: {joints: press, pressure: around 103.8 kPa}, status: [pass, pass, fail]}
      - {rule: press-fit-indoors, pipe: {joints: press, route: indoor, ventilated_duct: true}, status: pass}
      - {rule: press-fit-indoors, pipe: {joints: press, route: indoor}, status: undetermined}
  - {rule: press-fit-indoors, given: {use: commercial, pipes: {P1: {joints: press, route: indoor}}}, status: fail}

  - rule: tested
    edition: ["2010", "1999"]
    given: {pressure_tests: $tests}
    cases: [{tests: [{id: X1, pipes: [P1]}], status: pass}, {tests: [], status: fail}, {tests: null, status: undetermined}]
  - edition: ["2010", "1999"]
    given: {pipes: {P1: {pressure: $p}}, pressure_tests: {X1: $test}}
    cases:
      - {rule: test-pressure, p: 0.69 bar, test: {pressure: around 1.035 bar}, status: [fail, pass, pass]}
      - {rule: test-pressure, p: 28 mbar, test: {pressure: around 0.21 bar, final_pressure: null}, status: [fail, pass, pass]}
      - {rule: test-duration, p: 28 mbar, test: {duration: around 10 min}, status: [fail, pass, pass]}
      - {rule: test-drop, p: 28 mbar, test: {final_pressure: around 1 bar}, status: [fail, pass, pass]}
      - {rule: test-medium, p: 28 mbar, test: {medium: nitrogen}, status: pass}
      - {rule: test-medium, p: 28 mbar, test: {medium: oxygen}, status: fail}
      - {rule: test-medium, p: 28 mbar, test: {medium: lpg}, status: fail}
