base:
  units: metric
  use: commercial
  single_family: false
  tanks: [{id: T1}]
  pipes: [{id: P1, from: a, to: b, length: 12 m, material: copper-l, route: indoor, joints: brazed}]
examples:
  - given: {pipes: {P1: {material: $material}}}
    cases:
      - {rule: [pipe-material, pipe-material-1999], material: copper-k, status: pass}
      - {rule: [pipe-material, pipe-material-1999], material: copper-m, status: fail}
      - {rule: [pipe-material, pipe-material-1999], material: cast-iron, status: fail}
      - {rule: [pipe-material, pipe-material-1999], material: copper, status: undetermined}
      - {rule: pipe-material, material: steel-40, status: pass}
      - {rule: pipe-material, material: steel-10, status: fail}
      - {rule: pipe-material, material: pvc, status: fail}
      - {rule: pipe-material-1999, material: steel-40, status: undetermined}
  - given: {pipes: {P1: $pipe}}
    cases:
      - {rule: polyethylene-buried, pipe: {material: polyethylene, route: buried}, status: pass}
      - {rule: polyethylene-buried, pipe: {material: polyethylene, length: 1 m}, status: fail}
      - {rule: polyethylene-buried, pipe: {material: polyethylene, route: outdoor, length: around 1.8 m}, status: [undetermined, undetermined, fail]}
      - {rule: copper-brazed, pipe: {joints: brazed}, status: pass}
      - {rule: copper-brazed, pipe: {joints: soldered}, status: fail, evidence: unconfirmed}
      - {rule: threaded-fittings, pipe: {joints: threaded, cast_iron_fittings: false}, status: pass}
      - {rule: threaded-fittings, pipe: {joints: threaded, cast_iron_fittings: true}, status: fail}
      - {rule: pipe-guard, pipe: {guarded: true}, status: pass}
      - {rule: pipe-guard, pipe: {guarded: false}, status: fail}
      - {rule: pipe-guard, pipe: {guarded: false, material: steel-40}, status: not-applicable}
      - {rule: pipe-supports, pipe: {support_spacing: around 1.5 m}, status: [pass, pass, fail]}
      - {rule: pipe-above-floor, pipe: {floor_clearance: around 5 cm}, status: [fail, undetermined, undetermined]}
      - {rule: pipe-above-floor, pipe: {floor_clearance: around 15 cm}, status: [undetermined, pass, pass]}
      - {rule: pipe-off-wall, pipe: {wall_clearance: around 1 cm}, status: [fail, pass, pass]}
      - {rule: embedded-cover, pipe: {embedded_length: 0.1 m, mortar_cover: around 20 mm}, status: [fail, pass, pass]}
      - {rule: embedded-cover, pipe: {embedded_length: 0 m}, status: not-applicable}
      - {rule: forbidden-route, pipe: {passes_through: [garage]}, status: pass}
      - {rule: forbidden-route, pipe: {passes_through: [garage, bedroom]}, status: fail}
      - {rule: forbidden-route, pipe: {passes_through: null}, status: undetermined}
      - {rule: basement-crossing, pipe: {passes_through: [basement], ventilated_duct: true}, status: pass}
      - {rule: basement-crossing, pipe: {passes_through: [basement], ventilated_duct: true, joints: threaded}, status: fail}
      - {rule: basement-crossing, pipe: {passes_through: [basement]}, status: fail}
      - {rule: false-ceiling-vent, pipe: {passes_through: [false-ceiling], ceiling_vent: around 100 cm2}, status: [fail, pass, pass]}
      - {rule: distribution-duct, pipe: {stretch: common, ventilated_duct: true}, status: pass}
      - {rule: distribution-duct, pipe: {stretch: common}, status: fail}
      - {rule: pipe-colour, edition: ["2010", "1999"], pipe: {colour: yellow}, status: pass}
      - {rule: pipe-colour, pipe: {colour: unpainted}, status: fail}
      - {rule: pipe-colour, pipe: {colour: white}, status: undetermined}
      - {rule: pipe-colour, edition: "1999", pipe: {colour: white}, status: fail}
  - rule: pipe-depth
    given: {pipes: {P1: {route: buried, depth: $depth, traffic: $traffic, shielded: $shielded}}}
    cases:
      - {depth: around 60 cm, traffic: false, shielded: false, status: [fail, pass, pass]}
      - {depth: around 80 cm, traffic: true, shielded: false, status: [fail, pass, pass]}
      - {depth: around 60 cm, traffic: true, shielded: true, status: [fail, pass, pass]}
      - {depth: around 60 cm, traffic: false, shielded: true, status: [undetermined, pass, pass]}
      - {depth: 0.5 cm, traffic: false, shielded: true, status: undetermined}
  - rule: [marker-tape, buried-steel]
    given: {pipes: {P1: {route: buried, material: steel-40, marker_tape: $so, coated: true, cathodic_protection: $so}}}
    cases: [{so: true, status: pass}, {so: false, status: fail}]
  - rule: service-separation
    given: {pipes: {P1: {route: $route, clearances: [{to: $to, gap: $gap, crossing: $crossing}]}}}
    status: [fail, pass, pass]
    cases:
      - {route: indoor, to: hot-water, crossing: false, gap: around 3 cm}
      - {route: indoor, to: hot-water, crossing: true, gap: around 1 cm}
      - {route: indoor, to: electrical, crossing: false, gap: around 3 cm}
      - {route: indoor, to: electrical, crossing: true, gap: around 1 cm}
      - {route: outdoor, to: steam, crossing: false, gap: around 5 cm}
      - {route: outdoor, to: steam, crossing: true, gap: around 5 cm}
      - {route: outdoor, to: flue, crossing: false, gap: around 60 cm}
      - {route: outdoor, to: flue, crossing: true, gap: around 60 cm}
      - {rule: buried-separation, route: buried, to: other, crossing: false, gap: around 20 cm}
      - {rule: buried-separation, route: buried, to: other, crossing: true, gap: around 10 cm}
  - rule: [liquid-line-colour, meter-label]
    given: {liquid_lines: [{id: L1, route: outdoor, colour: $colour}], meters: [{id: M1, labelled: $so}]}
    cases: [{colour: white, so: true, status: pass}, {colour: yellow, so: false, status: fail}]
  - {rule: liquid-line-colour, given: {tanks: []}, status: not-applicable}
