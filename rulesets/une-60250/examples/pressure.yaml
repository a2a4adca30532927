base:
  units: metric
  date: 2026-03-02
  gas: propane
  pipes: [{id: P1, from: inlet, to: oven, length: 30 m, pressure: 1.5 bar}]
  pressure_tests: [{id: X1, pipes: [P1], medium: air, pressure: 4 bar, final_pressure: 4 bar, duration: 30 min, gauge_range: 6 bar}]
examples:
  - given: {pipes: {P1: {pressure: $p}}}
    computed: {P1: {pressure_class: $class}}
    cases:
      - {p: around 0.05 bar, class: [BP, BP, MPA]}
      - {p: around 0.4 bar, class: [MPA, MPA, MPB]}
      - {p: around 4 bar, class: [MPB, MPB, unknown]}
  - given: {installed: $installed, pipes: {P1: {pressure: $p}}}
    computed: {P1: {mop_band: $band}}
    cases:
      - {installed: null, p: 37 mbar, band: MOP ≤ 50 mbar}
      - {installed: null, p: 150 mbar, band: 50 mbar < MOP ≤ 400 mbar}
      - {installed: null, p: 1.5 bar, band: 400 mbar < MOP ≤ 2 bar}
      - {installed: null, p: 3 bar, band: 2 bar < MOP ≤ 5 bar}
      - {installed: 2010-05-01, p: 37 mbar, band: MOP ≤ 100 mbar}
      - {installed: 2010-05-01, p: 150 mbar, band: 100 mbar < MOP ≤ 2 bar}
      - {installed: 2010-05-01, p: 3 bar, band: 2 bar < MOP ≤ 5 bar}
  - rule: operating-pressure
    given: {pipes: {P1: {pressure: around 5 bar}}}
    status: [pass, pass, undetermined]
  - rule: pipe-tested
    given: {pressure_tests: $tests}
    cases:
      - {tests: [{id: X1, pipes: [P1]}], status: pass}
      - {tests: [], status: fail}
      - {tests: null, status: undetermined}
  - rule: test-pressure
    given: {installed: $installed, pipes: {P1: {pressure: $p}}}
    cases:
      - {installed: null, p: around 0.05 bar, required: [0.1 bar, 0.1 bar, 1 bar], status: pass}
      - {installed: null, p: around 0.4 bar, required: [1 bar, 1 bar, 3.5 bar], status: pass}
      - {installed: null, p: around 2 bar, required: [3.5 bar, 3.5 bar, 7 bar], status: [pass, pass, fail]}
      - {installed: null, p: around 5 bar, status: [fail, fail, undetermined]}
      - {installed: 2010-05-01, p: 0.1 bar, required: 0.25 bar, status: pass}
      - {installed: 2010-05-01, p: 2 bar, required: 3.5 bar, status: pass}
      - {installed: 2010-05-01, p: 5 bar, required: 7 bar, status: fail}
      - {installed: around 2016-01-02, p: 1 bar, required: [1.75 bar, 3.5 bar, 3.5 bar], status: pass}
  - rule: test-pressure
    given: {pressure_tests: {X1: {pressure: around 3.5 bar}}}
    status: [fail, fail, pass]
    evidence: unconfirmed
  - rule: test-duration
    given: {installed: $installed, pipes: {P1: {pressure: $p}}}
    cases:
      - {installed: null, p: 0.05 bar, required: 15 min, status: pass}
      - {installed: null, p: 0.4 bar, required: 15 min, status: pass}
      - {installed: null, p: around 2 bar, required: [30 min, 30 min, 60 min], status: [pass, pass, fail]}
      - {installed: 2010-05-01, p: around 0.1 bar, required: [15 min, 15 min, 30 min], status: pass}
      - {installed: 2010-05-01, p: around 2 bar, required: [30 min, 30 min, 60 min], status: [pass, pass, fail]}
      - {installed: 2010-05-01, p: around 5 bar, status: [fail, fail, undetermined]}
  - rule: test-duration
    given:
      single_family: $house
      pipes: {P1: {pressure: $p, length: $length}}
      pressure_tests: {X1: {duration: $time}}
    cases:
      - {house: null, p: 37 mbar, length: around 10 m, time: 10 min, status: [pass, fail, fail], required: [10 min, 15 min, 15 min]}
      - {house: null, p: 150 mbar, length: 5 m, time: 10 min, status: fail}
      - {house: true, p: 3 bar, length: around 20 m, time: 30 min, status: [pass, fail, fail], required: [30 min, 60 min, 60 min]}
      - {house: null, p: 3 bar, length: 5 m, time: 30 min, status: fail}
  - rule: test-duration
    given: {installed: 2010-05-01, pipes: {P1: {pressure: 80 mbar, length: 5 m}}, pressure_tests: {X1: {duration: 10 min}}}
    status: pass
  # The length is that of all the pipes tested together.
  - rule: test-duration
    given:
      pipes: [{id: P1, from: a, to: b, length: 6 m, pressure: 37 mbar}, {id: P2, from: b, to: c, length: 6 m, pressure: 37 mbar}]
      pressure_tests: {X1: {pipes: [P1, P2], duration: 10 min}}
    status: fail
  - rule: test-duration-large-flow
    given: {appliances: [{id: oven, flow: $flow}], pressure_tests: {X1: {duration: 6 h}}}
    cases:
      - {flow: around 150 m3/h, status: [not-applicable, not-applicable, pass]}
      - {flow: around 600 m3/h, status: [pass, pass, fail], required: [6 h, 6 h, 24 h]}
  - rule: test-medium
    given: {pressure_tests: {X1: {medium: $medium}}}
    cases:
      - {medium: air, status: pass}
      - {medium: nitrogen, status: pass}
      - {medium: co2, status: pass}
      - {medium: oxygen, status: fail}
      - {medium: lpg, status: fail}
  - rule: test-holds
    given: {pressure_tests: {X1: {final_pressure: $final}}}
    cases:
      - {final: 4 bar, status: pass}
      - {final: 3.99 bar, status: fail, deadline: 2026-03-02}
  - rule: test-gauge
    given: {pressure_tests: {X1: {pressure: $p, final_pressure: $p, gauge_range: 10 bar, digital_gauge: $digital}}}
    cases:
      - {digital: false, p: around 3.5 bar, status: [fail, pass, pass]}
      - {digital: false, p: around 7.5 bar, status: [pass, pass, fail]}
      - {digital: true, p: 1 bar, status: pass}
      - {digital: true, p: 11 bar, status: fail}
  # The table's own gauge will do wherever the needle stands, short of the stop.
  - rule: test-gauge
    given: {pipes: {P1: {pressure: $mop}}, pressure_tests: {X1: {pressure: $p, final_pressure: $p, gauge_range: $range}}}
    cases:
      - {mop: 150 mbar, p: 1.5 bar, range: 1.6 bar, status: pass, evidence: unconfirmed}
      - {mop: 1.5 bar, p: 5 bar, range: 6 bar, status: pass}
      - {mop: 1.5 bar, p: 4 bar, range: 6 bar, status: pass, evidence: secondary}
      - {mop: 3 bar, p: around 10 bar, range: 10 bar, status: [pass, fail, fail]}
      - {mop: 37 mbar, p: 150 mbar, range: 1.6 bar, status: fail}
      - {mop: null, p: 8 bar, range: 10 bar, status: undetermined}
