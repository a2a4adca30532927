base:
  units: metric
  date: 2026-01-15
  tanks: [{id: T1, volume: 2 m3, placement: aboveground}]
  site:
    survey: complete
    features: [{id: lane, kind: road}]
examples:
  - rule: road-distance
    given:
      tanks: {T1: {volume: $volume}}
      site: {features: {lane: {measured: {T1: $distance}}}}
    cases:
      - {volume: around 1 m3, distance: 3 m, status: [pass, pass, fail], required: [2 m, 2 m, 4 m]}
      - {volume: around 5 m3, distance: 4 m, status: [pass, pass, undetermined]}
      - {volume: 2 m3, distance: 1 m, status: fail, deadline: 2026-07-15}
  - rule: anchored
    given: {site: {flood_area: $floods}, tanks: {T1: {anchored: $anchored}}}
    cases:
      - {floods: true, anchored: true, status: pass}
      - {floods: true, anchored: false, status: fail}
      - {floods: true, anchored: null, status: undetermined}
      - {floods: false, anchored: false, status: not-applicable}
