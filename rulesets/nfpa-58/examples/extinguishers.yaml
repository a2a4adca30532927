base:
  units: us
  tanks: [{id: T1, volume: 18000 gal}]
  site: {survey: complete, features: []}
  extinguishers: [{id: E1, agent: dry-powder, mass: 20 lb, rating: "10A:120B:C"}]
examples:
  - rule: extinguisher
    given: {extinguishers: $units}
    cases:
      - {units: [{agent: dry-powder, mass: around 18 lb}], status: [fail, pass, pass]}
      - {units: [{agent: dry-powder, mass: 10 lb}, {agent: dry-powder, mass: 10 lb}], status: fail, actual: 10 lb}
      - {units: [{agent: co2, mass: 20 lb}], status: fail, actual: 0 lb}
      - {units: null, status: undetermined}
  - rule: extinguisher
    given: {tanks: {T1: {volume: $v}, T2: {volume: 2000 gal}}, site: {features: $features}, extinguishers: []}
    cases:
      - {v: around 2000 gal, features: [], status: [not-applicable, not-applicable, fail]}
      - {v: 500 gal, features: [{id: D, kind: dispenser}], status: fail}
  - rule: extinguisher-rating
    given: {extinguishers: {E1: {rating: $rating}}}
    cases:
      - {edition: "2020", rating: "10A:120B:C", status: pass}
      - {edition: "2020", rating: "120B:C", status: fail}
      - {edition: "2017", rating: "120B:C", status: pass}
      - {edition: "2017", rating: "10A", status: fail}
  - rule: extinguisher-rating
    given: {tanks: {T1: {volume: 500 gal}}, site: {features: [{id: D, kind: dispenser}]}, extinguishers: []}
    status: not-applicable
  - rule: store-extinguisher
    given:
      units: $u
      tanks: []
      cylinders: [{id: C1, count: 0, spare: $spare, mass: $mass, at: [0, 0]}, {id: C2, count: 0, spare: 10, mass: 70 lb, at: [0, 0]}]
      extinguishers: {E1: {point: [0, $y]}}
    subject: C1
    cases:
      - {u: us, spare: 1, mass: 100 lb, y: around 50.0, status: [pass, pass, fail]}
      - {u: metric, spare: 1, mass: 100 lb, y: around 15.0, status: [pass, pass, fail]}
      - {u: us, spare: 1, mass: around 20 lb, y: 10, status: [not-applicable, not-applicable, pass]}
