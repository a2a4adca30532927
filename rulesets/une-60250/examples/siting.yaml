# The orifices are at the origin. The shell reaches 0.6 m along y and 1.2 m along x.
base:
  units: metric
  tanks:
    - {id: T1, volume: 2450 L, placement: aboveground, center: [0, 0], length: 2.4 m, diameter: 1.2 m, rotation: 0,
       heads: hemispherical, remote_fill: false,
       orifices: [{kind: relief, at: [0, 0], height: 1.5 m}, {kind: fill, at: [0, 0], height: 1.5 m}, {kind: gauge, at: [0, 0], height: 1.5 m}]}
  site: {survey: complete, features: []}
examples:
  - rule: open-air
    given: {tanks: {T1: {setting: $setting}}}
    cases:
      - {setting: open-air, status: pass}
      - {setting: patio, status: undetermined}
      - {setting: hollow, status: fail}
      - {setting: indoor, status: fail}
  - rule: not-under-building
    given:
      tanks: {T1: {placement: $p}}
      site: {features: [{id: B, kind: building, polygon: [[$x, -5], [9, -5], [9, 5], [$x, 5]]}]}
    cases:
      - {p: underground, x: around 1.2, status: [fail, fail, pass]}
      - {p: aboveground, x: -5, status: fail}
      - {p: rooftop, x: -5, status: not-applicable}
  - rule: [station-kept-clear, signs]
    given: {site: {kept_clear: $clear, signs: $signs}}
    cases:
      - {clear: true, signs: [flammable-gas, no-smoking, no-fire], status: pass}
      - {clear: false, signs: [flammable-gas], status: fail}
  - given: {site: {features: [{id: X, kind: $kind, point: $at}]}}
    status: [undetermined, pass, pass]
    cases:
      - {rule: hazard-in-station, kind: combustibles, at: [0, around 3.0]}
      - {rule: hazard-in-station, kind: electrical, at: [around 3.2, 0]}
      - {rule: assembly-area, kind: assembly-area, at: [0, around 6.0]}
  # 3 m for this station and 5 m for the other, from a shell that reaches 0.6 m.
  - rule: neighbouring-station
    given: {site: {features: [{id: X, kind: lpg-tank, volume: 10 m3, point: [0, around 8.6]}]}}
    status: [undetermined, pass, pass]
  - rule: fence
    given: {tanks: {T1: {locked_valves: $locked}}, site: {fuel_plant: $plant, features: $features}}
    cases:
      - {locked: false, plant: false, features: [&fence {id: F, kind: fence, polygon: [[-3, -3], [3, -3], [3, 3], [-3, 3]]}], status: pass}
      - {locked: false, plant: false, features: [], status: fail}
      - {locked: true, plant: false, features: [], status: undetermined}
      - {locked: null, plant: false, features: [], status: undetermined}
      - {locked: false, plant: true, features: [], status: pass}
  - rule: fence
    given: {tanks: {T1: {volume: $v, locked_valves: $locked}}}
    cases:
      - {v: around 13 m3, locked: null, status: [undetermined, undetermined, fail]}
      - {v: 20 m3, locked: true, status: undetermined}
  # The only fence is low. Under a locked hood it may be just the garden's.
  - rule: fence-height
    given: {tanks: {T1: {locked_valves: $locked}}, site: {fuel_plant: $plant, features: [{<<: *fence, height: 1 m}]}}
    cases:
      - {locked: null, plant: false, status: fail}
      - {locked: true, plant: false, status: undetermined}
      - {locked: null, plant: true, status: not-applicable}
  - rule: station-kept-clear
    given: {site: {kept_clear: true, features: [*fence, {id: X, kind: combustibles, point: $at}]}}
    cases:
      - {at: [2.8, 2.8], status: fail}
      - {at: [3.2, 2.8], status: pass}
  # The low garden fence further out is not judged.
  - given:
      site:
        features:
          - {<<: *fence, height: $h, plinth: $plinth, open_mesh: $good, noncombustible: true, gates_open_outwards: $good, quick_latch: true}
          - {id: garden, kind: fence, polygon: [[-9, -9], [9, -9], [9, 9], [-9, 9]], height: 1 m}
    cases:
      - {rule: fence-height, h: around 2 m, plinth: 0 cm, good: true, status: [fail, pass, pass]}
      - {rule: fence-plinth, h: 2 m, plinth: around 30 cm, good: true, status: [pass, pass, fail]}
      - {rule: [fence-material, fence-gates], h: 2 m, plinth: 0 cm, good: true, status: pass}
      - {rule: [fence-material, fence-gates], h: 2 m, plinth: 0 cm, good: false, status: fail}
  - rule: equipment-inside-fence
    given: {site: {features: [*fence, {id: X, kind: pump, point: [0, $y]}]}}
    cases:
      - {y: 2, status: pass}
      - {y: 4, status: fail}
  - given: {tanks: {T1: {placement: rooftop, volume: $v, roof: {load_certified: $certified}}}}
    cases:
      - {rule: roof-load, v: 2 m3, certified: true, status: pass}
      - {rule: roof-load, v: 2 m3, certified: false, status: fail}
      - {rule: roof-volume, v: around 5 m3, certified: true, status: [pass, pass, fail]}
  - given: {tanks: {T1: {placement: underground, burial: $burial, anchored: true}}}
    cases:
      - {rule: least-cover, burial: {cover: around 30 cm}, status: [fail, pass, pass]}
      - {rule: greatest-cover, burial: {cover: around 50 cm}, status: [pass, pass, fail]}
      - {rule: pit-sides, burial: {side_clearance: around 50 cm}, status: [fail, pass, pass]}
      - {rule: pit-floor, burial: {floor_clearance: around 20 cm}, status: [fail, pass, pass]}
      - {rule: anchorage-and-backfill, burial: {clean_backfill: true}, status: pass}
      - {rule: anchorage-and-backfill, burial: {clean_backfill: false}, status: fail}
