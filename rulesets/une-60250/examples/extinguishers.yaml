# The orifices are at the origin. The shell reaches 0.6 m along y and 1.2 m along x.
base:
  units: metric
  tanks:
    - {id: T1, volume: 2450 L, placement: aboveground, center: [0, 0], length: 2.4 m, diameter: 1.2 m, rotation: 0,
       heads: hemispherical, remote_fill: false,
       orifices: [{kind: relief, at: [0, 0], height: 1.5 m}, {kind: fill, at: [0, 0], height: 1.5 m}, {kind: gauge, at: [0, 0], height: 1.5 m}]}
  site: {survey: complete, features: []}
examples:
  # One extinguisher is ample; the other has the rating under test.
  - rule: extinguisher-count
    given:
      tanks: {T1: {volume: $v, placement: $p}}
      extinguishers: [{id: E1, rating: 55A-233B-C}, {id: E2, rating: $rating}]
    cases:
      - {p: aboveground, v: 1 m3, rating: 8A-34B-C, status: not-applicable}
      - {p: aboveground, v: 3 m3, rating: 21A-113B-C, status: pass, required: 2, evidence: unconfirmed}
      - {p: aboveground, v: 3 m3, rating: 13A-113B-C, status: fail}
      - {p: aboveground, v: 3 m3, rating: 21A-89B-C, status: fail}
      - {p: aboveground, v: 3 m3, rating: 21A-113B, status: fail}
      - {p: aboveground, v: 10 m3, rating: 34A-183B-C, status: pass, required: 2, evidence: secondary}
      - {p: aboveground, v: 10 m3, rating: 43A-144B-C, status: fail}
      - {p: aboveground, v: 20 m3, rating: 34A-183B-C, status: pass, required: 2}
      - {p: aboveground, v: 50 m3, rating: 34A-183B-C, status: pass, required: 2}
      - {p: aboveground, v: 100 m3, rating: 34A-183B-C, status: undetermined}
      - {p: aboveground, v: 300 m3, rating: 34A-183B-C, status: pass, required: 2}
      - {p: aboveground, v: 1000 m3, rating: 34A-183B-C, status: undetermined}
      - {p: underground, v: 1 m3, rating: 8A-34B-C, status: not-applicable}
      - {p: underground, v: 5 m3, rating: 8A-34B-C, status: not-applicable}
      - {p: underground, v: 10 m3, rating: 34A-183B-C, status: pass, required: 2}
      - {p: underground, v: 50 m3, rating: 34A-183B-C, status: undetermined}
      - {p: underground, v: 100 m3, rating: 34A-183B-C, status: undetermined}
      - {p: underground, v: 300 m3, rating: 34A-183B-C, status: undetermined}
  - rule: [extinguisher-count, extinguisher-powder]
    given:
      tanks: {T1: {volume: $v, placement: $p}}
      extinguishers: []
      site: {features: [{id: tap, kind: water-point, point: [0, $y]}]}
    cases:
      - {p: aboveground, v: 3 m3, y: around 15.6, status: [pass, fail, fail]}
      - {p: aboveground, v: 10 m3, y: 5, status: fail}
      - {p: underground, v: 10 m3, y: 5, status: pass}
      - {p: underground, v: 50 m3, y: 5, rule: extinguisher-powder, status: fail}
  - rule: extinguisher-powder
    given:
      tanks: {T1: {volume: $v, placement: $p}}
      extinguishers: [{id: E1, agent: dry-powder, mass: $mass}, {id: E2, agent: co2, mass: 5 kg}]
    cases:
      - {p: aboveground, v: 10 m3, mass: around 10 kg, status: [fail, pass, pass]}
      - {p: aboveground, v: 100 m3, mass: around 100 kg, status: [fail, pass, pass]}
      - {p: aboveground, v: 300 m3, mass: around 118 kg, status: [fail, pass, pass]}
      - {p: aboveground, v: 1000 m3, mass: around 188 kg, status: [fail, undetermined, undetermined], required: 188 kg to 1000 kg}
      - {p: underground, v: 100 m3, mass: around 100 kg, status: [fail, pass, pass]}
      - {p: underground, v: 300 m3, mass: around 118 kg, status: [fail, undetermined, undetermined]}
  - rule: transfer-powder
    given:
      tanks: {T1: {volume: $v}}
      extinguishers: [{id: E1, agent: dry-powder, mass: $mass}]
      site: {features: [{id: pump, kind: pump, flow: $flow}]}
    cases:
      - {v: 1 m3, flow: 10 m3/h, mass: around 50 kg, status: [fail, pass, pass]}
      - {v: 1 m3, flow: 30 m3/h, mass: around 75 kg, status: [fail, pass, pass]}
      - {v: 10 m3, flow: 10 m3/h, mass: 55 kg, status: undetermined, required: 50 kg to 60 kg}
  - given:
      tanks: {T1: {volume: $v}}
      extinguishers: $units
      answers: {vaporizer_house: true}
      site: {features: [{id: X, kind: $kind}]}
    cases:
      - {rule: transfer-extinguishers, kind: pump, v: 3 m3, units: [{id: E1}], status: fail}
      - {rule: transfer-extinguishers, kind: pump, v: 3 m3, units: [{id: E1}, {id: E2}], status: pass}
      - {rule: vaporizer-extinguisher, kind: vaporizer, v: 10 m3, units: [{id: E1}, {id: E2}], status: fail, required: 3}
      - {rule: vaporizer-extinguisher, kind: vaporizer, v: 1 m3, units: [{id: E1}], status: pass, required: 1}
