base:
  units: metric
  tanks: [{id: T1, volume: 2450 L, placement: aboveground}]
examples:
  - given: {tanks: {T1: {volume: $v, placement: $p}}}
    computed: {T1: {category: $category}}
    cases:
      - {p: aboveground, v: around 1 m3, category: [A-1, A-1, A-5]}
      - {p: aboveground, v: around 5 m3, category: [A-5, A-5, A-13]}
      - {p: aboveground, v: around 13 m3, category: [A-13, A-13, A-35]}
      - {p: aboveground, v: around 35 m3, category: [A-35, A-35, A-60]}
      - {p: aboveground, v: around 60 m3, category: [A-60, A-60, A-120]}
      - {p: aboveground, v: around 120 m3, category: [A-120, A-120, A-500]}
      - {p: aboveground, v: around 500 m3, category: [A-500, A-500, A-2000]}
      - {p: aboveground, v: around 2000 m3, category: [A-2000, A-2000, unknown]}
      - {p: rooftop, v: 2 m3, category: A-5}
      - {p: underground, v: around 1 m3, category: [E-1, E-1, E-5]}
      - {p: underground, v: around 5 m3, category: [E-5, E-5, E-13]}
      - {p: underground, v: around 13 m3, category: [E-13, E-13, E-60]}
      - {p: underground, v: around 60 m3, category: [E-60, E-60, E-120]}
      - {p: underground, v: around 120 m3, category: [E-120, E-120, E-500]}
      - {p: underground, v: around 500 m3, category: [E-500, E-500, unknown]}
  - given: {tanks: [{id: T1, volume: 4 m3, placement: aboveground}, {id: T2, volume: $v, placement: $p}]}
    cases:
      - {rule: mixed-station, v: 4 m3, p: aboveground, status: pass, computed: {T1: {category: A-13}, T2: {category: A-13}}}
      - {rule: mixed-station, v: 4 m3, p: underground, status: undetermined}
      - {rule: outside-the-tables, v: 4 m3, p: underground, status: not-applicable}
      - {rule: outside-the-tables, v: 4 m3, p: mounded, status: undetermined}
      - {rule: outside-the-tables, v: 2000 m3, p: aboveground, status: undetermined}
  - {rule: mixed-station, status: not-applicable}
  - {rule: older-storage, given: {installed: around 2007-03-04}, status: [undetermined, not-applicable, not-applicable]}
