base:
  units: metric
  use: commercial
  date: 2026-03-02
  pipes: [{id: P1, from: a, to: b}]
  answers: {in_quito: true}
examples:
  - rule: [fire-brigade-permits, plans-and-report, installer-certified, materials-certified]
    given: {records: {documents: $documents}}
    cases:
      - documents: [feasibility-permit, final-certificate, approved-plans, technical-report, installer-certificate, material-certificates]
        status: pass
      - {documents: [feasibility-permit, approved-plans], status: fail}
      - {documents: null, status: undetermined}
  - rule: [tested-before-use, pipes-cleaned]
    given: {records: {tested_before_use: $so, pipes_cleaned: $so}}
    cases: [{so: true, status: pass}, {so: false, status: fail}]
  - {rule: [tested-before-use, pipes-cleaned], given: {pipes: []}, status: not-applicable}
  - rule: operating-permit
    given: {records: {permit_issued: $day}}
    cases:
      - {day: around 2026-01-01, status: [fail, pass, pass], due: [2025-12-31, 2026-12-31, 2026-12-31]}
      - {day: around 2024-12-31, status: fail, due: [2024-12-31, 2024-12-31, 2025-12-31]}
  - {rule: operating-permit, given: {use: residential}, status: not-applicable}
  - rule: yearly-review
    given: {records: {last_review: $day}, answers: {in_quito: $quito}}
    cases:
      - {day: around 2025-03-02, quito: true, status: [fail, pass, pass]}
      - {day: 2020-01-01, quito: false, status: not-applicable}
  - given: {extinguishers: [$unit]}
    cases:
      - {rule: extinguisher-check, unit: {id: E1, checked: around 2026-02-02}, status: [fail, pass, pass]}
      - {rule: extinguisher-service, unit: {id: E1, serviced: around 2025-03-02}, status: [fail, pass, pass]}
      - {rule: extinguisher-test, unit: {id: E1, tested: around 2020-03-02}, status: [fail, pass, pass]}
      - {rule: extinguisher-height, unit: {id: E1, height: around 1.5 m}, status: [pass, pass, fail]}
      - {rule: extinguisher-off-floor, unit: {id: E1, floor_clearance: around 10 cm}, status: [fail, pass, pass]}
