# The first pipe of the Millenium building: 12.77 m of 19.94 mm at 20.06 m3/h loses 36.45 mbar of 0.69 bar, and P1² − P2²
# is 0.12187 bar². At low pressure, 14.67 m at 1.99 m3/h loses 0.997 mbar.
base:
  units: metric
  atmospheric_pressure: 1 bar
  gas: {name: lpg-70-30, relative_density: 1.54}
  regulators: [{id: R1, stage: first, outlet: 0.69 bar}]
  meters: []
  pipes: [{id: P1, from: R1, to: load, equivalent_length: 12.77 m, material: copper-l, size: 3/4 in}]
  appliances: [{id: load, flow: 20.06 m3/h}]
examples:
  # All is lost where P1² − P2² reaches 1.69² − 1: at 194.5 m.
  - rule: carries-load
    given: {pipes: {P1: {equivalent_length: $length}}}
    cases:
      - {length: 194 m, status: pass}
      - {length: 195 m, status: fail}
      - {length: null, status: undetermined}
  # A tenth is lost where it reaches 1.69² − 1.621²: at 23.94 m.
  - rule: medium-pressure-drop
    given: {pipes: {P1: {equivalent_length: $length}}}
    cases:
      - {length: 23.9 m, status: pass, required: 10 %}
      - {length: 24 m, status: fail}
  # 5 % of 27.4 mbar is lost at 20.16 m.
  - rule: low-pressure-drop
    given:
      regulators: {R1: {outlet: 27.4 mbar}}
      pipes: {P1: {equivalent_length: $length, max_drop: $budget}}
      appliances: {load: {flow: 1.99 m3/h}}
    cases:
      - {length: 20.1 m, budget: null, status: pass, required: 5 %}
      - {length: 20.2 m, budget: null, status: fail}
      - {length: 20.2 m, budget: 2 mbar, status: not-applicable}
  - rule: tier-budget
    given: {design: {max_drop: {medium: $budget}}}
    cases:
      - {budget: 36.5 mbar, status: pass}
      - {budget: 36.4 mbar, status: fail}
      - {budget: 5 %, status: fail, required: 34.5 mbar}
  - rule: stretch-budget
    given:
      design: {max_drop: {common: $budget}}
      pipes:
        - {id: P1, from: R1, to: tee, equivalent_length: 6 m, material: copper-l, size: 3/4 in, stretch: common}
        - {id: P2, from: tee, to: load, equivalent_length: 6.77 m, material: copper-l, size: 3/4 in, stretch: common}
    cases:
      - {budget: 36.5 mbar, status: pass}
      - {budget: 36.4 mbar, status: fail}
  - rule: pipe-budget
    given: {pipes: {P1: {max_drop: $budget}}}
    cases:
      - {budget: 36.5 mbar, status: pass}
      - {budget: 36.4 mbar, status: fail}
  # With no length, 354 Q / (1.69 × 19.94²) is 15 m/s at 28.47 m3/h. With 378 and Z it is 20 m/s at 35.67 m3/h.
  - rule: velocity
    given: {pipes: {P1: {equivalent_length: 0 m}}, appliances: {load: {flow: $flow}}}
    cases:
      - {flow: 28.4 m3/h, status: pass, required: 15 m/s}
      - {flow: 28.5 m3/h, status: fail}
  - rule: velocity-une
    given: {pipes: {P1: {equivalent_length: 0 m}}, appliances: {load: {flow: $flow}}, design: $design}
    cases:
      - {flow: 35.6 m3/h, design: {pipe_method: renouard-une}, status: pass, required: 20 m/s}
      - {flow: 35.7 m3/h, design: {pipe_method: renouard-une}, status: fail}
      - {flow: 35.7 m3/h, design: {max_velocity: 30 m/s}, status: pass, required: 30 m/s}
  # 72000 Q/D reaches 2,000,000 at 553.9 m3/h.
  - rule: formula-range
    given: {appliances: {load: {flow: $flow}}}
    cases:
      - {flow: 553 m3/h, status: pass}
      - {flow: 555 m3/h, status: fail}
  - rule: copper-l-pressure
    given: {regulators: {R1: {outlet: $outlet}}}
    cases:
      - {outlet: around 1.4 bar, status: [pass, pass, fail]}
      - {outlet: 1.82 bar, status: fail}
  # 3 MPa × 200 mm / (2 × 240 MPa × 0.5)
  - rule: wall-thickness
    given:
      regulators: {R1: {outlet: 30 bar}}
      pipes: {P1: {material: steel-40, size: 200 mm, wall_thickness: $wall, location_category: 3}}
      design: {allowable_stress: 240 MPa}
    cases:
      - {wall: around 2.5 mm, status: [fail, pass, pass], required: 2.5 mm}
  - rule: least-bore
    given: {regulators: {R1: {outlet: $outlet}}, pipes: {P1: {stretch: $stretch, inner_diameter: $bore}}}
    cases:
      - {outlet: 50 mbar, stretch: common, bore: around 13 mm, status: [fail, pass, pass]}
      - {outlet: 22 mbar, stretch: individual, bore: around 16 mm, status: [fail, pass, pass]}
      - {outlet: 22 mbar, stretch: appliance, bore: around 10 mm, status: [fail, pass, pass]}
      - {outlet: around 0.4 bar, stretch: common, bore: 8 mm, status: [fail, fail, not-applicable]}
      - {outlet: 22 mbar, stretch: null, bore: 13 mm, status: undetermined, required: 0 mm to 16 mm}
      - {outlet: 22 mbar, stretch: null, bore: 16 mm, status: pass}
  - rule: safety-strip
    given: {regulators: {R1: {outlet: $outlet}}, pipes: {P1: {location_category: $category, safety_strip: $strip}}}
    cases:
      - {outlet: 30 bar, category: 1, strip: around 10 m, status: [fail, pass, pass]}
      - {outlet: 30 bar, category: 2, strip: around 5 m, status: [fail, pass, pass]}
      - {outlet: 30 bar, category: 3, strip: around 2.5 m, status: [fail, pass, pass]}
      - {outlet: 30 bar, category: 4, strip: 0 m, status: pass}
      - {outlet: around 16 bar, category: 1, strip: 1 m, status: [not-applicable, fail, fail]}
  - rule: building-valve
    given: {meters: $meters, pipes: {P1: {stretch: service, route: $route, length: $length, shutoff_valve: $valve}}}
    cases:
      - {meters: &two [{id: M1}, {id: M2}], route: buried, length: around 10 m, valve: false, status: [not-applicable, not-applicable, fail]}
      - {meters: *two, route: outdoor, length: around 25 m, valve: false, status: [not-applicable, not-applicable, fail]}
      - {meters: *two, route: buried, length: 30 m, valve: true, status: pass}
      - {meters: [{id: M1}], route: buried, length: 30 m, valve: false, status: not-applicable}
  - rule: open-outlet-label
    given: {regulators: {R1: {outlet: $outlet}}, pipes: {P1: {to: cap, labelled: $labelled}}, appliances: []}
    cases:
      - {outlet: around 0.05 bar, labelled: false, status: [not-applicable, not-applicable, fail]}
      - {outlet: around 0.4 bar, labelled: false, status: [fail, fail, not-applicable]}
      - {outlet: 0.1 bar, labelled: true, status: pass}
