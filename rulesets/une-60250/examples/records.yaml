base:
  units: metric
  date: 2026-03-02
  feeds_network: false
  tanks: [{id: T1, volume: 2450 L, placement: aboveground, remote_fill: false}]
  site: {survey: complete, features: [], public_access: false}
  pipes: [{id: P1, from: inlet, to: oven, pressure: 37 mbar}]
  appliances: [{id: oven, power: 30 kW}]
  records: {documents: []}
examples:
  - given: {records: $records}
    cases:
      - {rule: [leak-check, tested-before-use], records: {leak_free: true, tested_before_use: true}, status: pass}
      - {rule: [leak-check, tested-before-use], records: {leak_free: false, tested_before_use: false}, status: fail}
      - {rule: [technical-report, initial-inspection, maintenance], records: {documents: []}, status: fail}
      - {rule: [technical-report, initial-inspection], records: {documents: [technical-report, initial-inspection]}, status: pass}
      - {rule: maintenance, records: {documents: [maintenance-contract, maintenance-log]}, status: pass}
      - {rule: maintenance, records: {documents: [maintenance-log], maintenance_exempt: true}, status: pass}
  - rule: storage-project
    given: {tanks: {T1: $tank}}
    cases:
      - {tank: {volume: around 13 m3}, status: [not-applicable, not-applicable, fail]}
      - {tank: {remote_fill: {buried_line: true}}, status: fail}
  - {rule: storage-project, given: {site: {public_access: true}}, status: fail}
  - {rule: storage-project, given: {site: {features: [{id: V1, kind: vaporizer}]}}, status: fail}
  - rule: [storage-project, authorisation]
    given: {feeds_network: true, one_association: $one, records: {documents: $documents}}
    cases:
      - {one: false, documents: [project, authorisation], status: pass}
      - {one: false, documents: [technical-report], status: fail}
      - {one: true, documents: [], rule: authorisation, status: not-applicable}
  - rule: receiving-project
    given: {flats: $flats, appliances: [$oven]}
    cases:
      - {flats: null, oven: {id: oven, useful_power: around 70 kW}, status: [not-applicable, not-applicable, fail]}
      - {flats: null, oven: {id: oven, power: 60 kW}, status: not-applicable}
      - {flats: null, oven: {id: oven, power: 75 kW}, status: undetermined}
      - {flats: null, oven: {id: oven, power: 75 kW, efficiency: 90 %}, status: not-applicable}
      - {flats: around 1, oven: {id: oven, useful_power: 50 kW, count: 2}, status: [fail, fail, undetermined]}
      - {flats: 40, oven: {id: oven, useful_power: around 50 kW, count: 40}, status: [undetermined, undetermined, fail]}
  - rule: receiving-project
    given:
      pipes: []
      appliances: []
      layouts: [{id: flat, pipes: [], appliances: [{id: heater, useful_power: $power, count: 2}]}]
      dwellings: $dwellings
    cases:
      - {dwellings: [{id: A, layout: flat}], power: 40 kW, status: fail}
      - {dwellings: [{id: A, layout: flat}, {id: B, layout: flat}], power: around 35 kW, status: [not-applicable, not-applicable, fail]}
  - rule: receiving-project   # one dwelling, with a further appliance outside its layout
    given:
      pipes: []
      appliances: [{id: pool, useful_power: 40 kW}]
      layouts: [{id: flat, pipes: [], appliances: [{id: heater, useful_power: 40 kW}]}]
      dwellings: [{id: A, layout: flat}]
    status: fail
  - rule: receiving-project
    given: {pipes: {P1: {pressure: around 5 bar}}, records: {documents: [project]}}
    status: [not-applicable, not-applicable, pass]
  - rule: storage-review
    given: {feeds_network: $network, records: {last_review: $last}}
    cases:
      - {network: false, last: around 2021-03-02, status: [fail, pass, pass]}
      - {network: true, last: around 2024-03-02, status: [fail, pass, pass]}
  - rule: receiving-review
    given: {tanks: [], records: {last_review: around 2021-03-02}}
    status: [fail, pass, pass]
  - rule: tank-retest
    given: {tanks: {T1: {tested: $tested, placement: $p}}, answers: {batch_sampled: $sampled}}
    cases:
      - {p: aboveground, sampled: false, tested: around 2011-03-02, status: [fail, pass, pass]}
      - {p: aboveground, sampled: true, tested: around 1996-03-02, status: [fail, pass, pass]}
      - {p: underground, sampled: true, tested: 2005-03-02, status: fail}
  - given:
      tanks:
        T1:
          placement: underground
          burial: {cathodic_protection: impressed-current, potential_measured: around 2025-03-02, rectifier_checked: around 2025-12-02}
          remote_fill: {test_pressure: around 3 bar, test_duration: around 10 min}
    rule: [potential-reading, rectifier-check, remote-fill-test-pressure, remote-fill-test-duration]
    status: [fail, pass, pass]
