# The shell spans x -1..1 and y -0.5..0.5, with every orifice at the origin.
base:
  units: metric
  tanks:
    - {id: T1, volume: 2 m3, placement: aboveground, center: [0, 0], length: 2 m, diameter: 1 m, rotation: 0,
       heads: hemispherical, remote_fill: false,
       orifices: [{kind: relief, at: [0, 0]}, {kind: fill, at: [0, 0]}, {kind: gauge, at: [0, 0]}]}
  site: {survey: complete, features: []}
examples:
  - rule: extinguishers
    edition: ["2010", "1999"]
    given: {extinguishers: [{id: E1, agent: $agent, mass: $mass}]}
    cases:
      - {agent: dry-powder, mass: around 5 kg, status: [fail, pass, pass], required: "1", evidence: unconfirmed}
      - {agent: dry-powder, mass: 10 lb, status: fail}
      - {agent: co2, mass: 9 kg, status: fail}
  - {rule: extinguishers, status: undetermined}
  - {rule: extinguishers, given: {tanks: [{id: T1}], extinguishers: []}, status: fail}
  # With 3 m all round, a tank of 12.75 by 2 m has 18.75 by 8 m, or 150 m2. Buried, in 1999, it has 1.5 m.
  - rule: extinguishers
    given: {tanks: {T1: {length: $length, diameter: 2 m, placement: $p}}, extinguishers: [{id: E1, agent: dry-powder, mass: 6 kg}]}
    status: [pass, pass, fail]
    required: ["1", "1", "2"]
    cases:
      - {edition: ["2010", "1999"], p: aboveground, length: around 12.75 m}
      - {edition: "1999", p: underground, length: around 27 m}
  # Each has 14 by 7 m, or 98 m2, and they may stand side by side or far apart.
  - rule: extinguishers
    given:
      tanks:
        - {id: T1, volume: 2 m3, placement: aboveground, length: 8 m, diameter: 1 m}
        - {id: T2, volume: 2 m3, placement: aboveground, length: 8 m, diameter: 1 m}
      extinguishers: [{id: E1, agent: dry-powder, mass: 6 kg}]
    status: undetermined
  - rule: roof-water-point
    given: {tanks: {T1: {placement: $p}}, site: {features: [{id: tap, kind: water-point, point: [$x, $y]}]}}
    cases:
      - {p: rooftop, x: 0, y: around 15.5, status: [pass, pass, fail]}
      - {p: rooftop, x: 8, y: 0, status: fail}
      - {p: aboveground, x: 8, y: 0, status: not-applicable}
