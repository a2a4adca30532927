base:
  units: us
  use: residential
  gas: propane
  installed: 2020-05-01
  regulators: [{id: R1, stage: first, outlet: 10 psig, indoor: false}, {id: R2, stage: second, outlet: 11 inWC}]
  pipes: [{id: P1, from: R1, to: R2, material: polyethylene, route: buried, joints: fused, traffic: false}]
  appliances: [{id: grill, power: 60000 Btu/h, room: kitchen}]
  rooms: [{id: kitchen}]
  liquid_lines: [{id: L1, material: steel-80, joints: threaded, route: buried, pressure: 250 psig, traffic: false}]
examples:
  - rule: pipe-material
    edition: ["2020", "2017"]
    given: {pipes: {P1: {material: $material}}}
    cases:
      - {material: steel-40, status: pass}
      - {material: steel-80, status: pass}
      - {material: stainless-steel, edition: "2020", status: pass}
      - {material: stainless-steel, edition: "2017", status: fail}
      - {material: csst, status: pass}
      - {material: copper-k, status: pass}
      - {material: copper-l, status: pass}
      - {material: brass, status: pass}
      - {material: polyethylene, status: pass}
      - {material: copper, status: undetermined}
      - {material: pe-al-pe, status: undetermined}
      - {material: steel-10, status: fail}
      - {material: copper-m, status: fail}
      - {material: aluminium, status: fail}
      - {material: cast-iron, status: fail}
      - {material: pvc, status: fail}
      - {material: cpvc, status: fail}
      - {material: lead, status: fail}
      - {material: rubber, status: fail}
  - given: {pipes: {P1: $pipe}}
    cases:
      - {rule: no-soft-solder, pipe: {material: copper-l, joints: brazed}, status: pass}
      - {rule: no-soft-solder, pipe: {material: copper-l, joints: soldered}, status: fail}
      - {rule: no-cast-iron-fittings, pipe: {material: steel-40, joints: threaded, cast_iron_fittings: false}, status: pass}
      - {rule: no-cast-iron-fittings, pipe: {material: steel-40, joints: threaded, cast_iron_fittings: true}, status: fail}
      - {rule: no-cast-iron-fittings, pipe: {from: R2, to: grill, cast_iron_fittings: true}, status: undetermined}
      - {rule: polyethylene-buried, pipe: {route: buried}, status: pass}
      - {rule: polyethylene-buried, pipe: {route: outdoor}, status: fail}
      - {rule: tracer-wire, pipe: {tracer_wire: true}, status: pass}
      - {rule: tracer-wire, pipe: {tracer_wire: false}, status: fail}
      - {rule: pipe-cover, pipe: {depth: around 12 in}, status: [fail, pass, pass]}
      - {rule: pipe-cover, pipe: {depth: around 18 in, traffic: true}, status: [fail, pass, pass]}
      - {rule: pipe-cover, pipe: {depth: 6 in, shielded: true}, status: undetermined}

  - {rule: regulator-fitted, given: {regulators: [{id: R1}]}, status: pass}
  - {rule: regulator-fitted, given: {regulators: []}, status: fail}
  - {rule: regulator-fitted, given: {regulators: [], appliances: []}, status: not-applicable}
  - rule: two-stage-regulation
    given: {regulators: $regulators}
    cases:
      - {regulators: [{stage: first, outlet: 10 psig}, {stage: second, outlet: 11 inWC}], status: pass}
      - {regulators: [{stage: integral, outlet: 11 inWC}], status: pass}
      - {regulators: [{stage: integral, outlet: 2 psig}, {stage: line, outlet: 11 inWC}], status: pass}
      - {regulators: [{stage: second, outlet: 11 inWC}], status: fail}
      - {regulators: [{stage: second, outlet: around 0.5 psig}], status: [fail, fail, not-applicable]}
      - {regulators: [{stage: single, outlet: 37 mbar}], status: fail}
      - {regulators: [{stage: single}], status: fail}
  - rule: two-stage-regulation
    given:
      installed: $installed
      regulators: [{stage: single, outlet: 11 inWC}]
      appliances: {grill: {room: $room, power: $power}}
    cases:
      - {installed: around 1997-06-30, room: kitchen, power: 60000 Btu/h, status: [pass, pass, fail]}
      - {installed: null, room: outdoor, power: around 100000 Btu/h, status: [undetermined, undetermined, fail]}
  - given: {units: $u, regulators: {R1: $first}}
    cases:
      - {rule: first-stage-outdoors, u: us, first: {indoor: false}, status: pass}
      - {rule: first-stage-outdoors, u: us, first: {indoor: true}, status: fail}
      - {rule: first-stage-outlet, u: us, first: {outlet: around 10 psig}, status: [pass, pass, fail]}
      - {rule: first-stage-outlet, u: metric, first: {outlet: around 0.69 bar}, status: [pass, pass, fail]}
      - {rule: regulator-connector, u: us, first: {connector_length: around 60 in}, status: [pass, pass, fail]}

  - given: {liquid_lines: {L1: $line}}
    cases:
      - {rule: [liquid-outdoors, liquid-material], line: {route: outdoor}, status: pass}
      - {rule: liquid-outdoors, line: {route: indoor}, status: fail}
      - {rule: liquid-material, line: {material: steel-40}, status: fail}
      - {rule: liquid-material, line: {material: steel-40, joints: press}, status: fail}
      - {rule: liquid-material, line: {material: steel-40, joints: welded}, status: pass}
      - {rule: liquid-material, line: {material: polyethylene, joints: fused}, status: fail}
      - {rule: liquid-cover, line: {depth: around 12 in}, status: [fail, pass, pass]}
      - {rule: liquid-test, line: {test_pressure: around 250 psig}, status: [fail, pass, pass]}
      - {rule: hydrostatic-relief-lowest, line: {hydrostatic_relief: around 400 psig}, status: [fail, pass, pass]}
      - {rule: hydrostatic-relief-highest, line: {hydrostatic_relief: around 500 psig}, status: [pass, pass, fail]}
