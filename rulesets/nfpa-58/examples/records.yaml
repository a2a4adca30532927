base:
  units: us
  date: 2026-03-02
  installed: 2020-05-01
  tanks: [{id: T1, volume: 500 gal, placement: aboveground}]
  pipes: [{id: P1}]
examples:
  - rule: [plans-submitted, fire-safety-analysis]
    given: {tanks: {T1: $tank}, records: {documents: $documents}}
    cases:
      - {tank: {volume: around 4000 gal}, documents: [], status: [not-applicable, not-applicable, fail]}
      - {tank: {volume: 18000 gal}, documents: [approved-plans, fire-safety-analysis], status: pass}
      - {tank: {placement: rooftop}, documents: [], status: fail}
  - rule: leak-check
    given: {records: {leak_free: $tight}}
    cases: [{tight: true, status: pass}, {tight: false, status: fail}]
  - {rule: leak-check, given: {pipes: []}, status: not-applicable}
  # 180 days after the installation is 2020-10-28.
  - rule: cathodic-retest
    given: {tanks: {T1: {placement: underground, burial: {cathodic_protection: anodes, potential_measured: $read}}}}
    cases:
      - {read: around 2020-10-28, due: [2022-04-27, 2022-04-28, 2023-10-29], status: fail}
      - {read: around 2023-03-02, status: [fail, pass, pass]}
  - rule: cylinder-requalification
    given: {cylinders: [{id: C1, filled_on_site: $filled, tested: $tested}]}
    cases:
      - {filled: true, tested: around 2021-03-02, status: [undetermined, pass, pass]}
      - {filled: true, tested: around 2014-03-02, status: [fail, undetermined, undetermined]}
      - {filled: false, tested: 2010-01-01, status: not-applicable}
