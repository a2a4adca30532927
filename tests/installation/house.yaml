format: 1
name: Casa del señor cura
norms: [une-60250]
units: metric
date: 2026-03-21
installed: 2020-05-14
use: residential
single_family: true
altitude: 650 m
gas: propane

tanks:
  - id: T1
    volume: 2450 L
    placement: aboveground
    center: [0, 0]
    length: 2.45 m
    diameter: 1.2 m
    rotation: 0
    heads: hemispherical
    orifices:
      - {kind: relief, at: [0, 0], height: 1.5 m}
      - {kind: fill, at: [0.3, 0], height: 1.4 m}
      - {kind: gauge, at: [-0.3, 0], height: 1.4 m}
    remote_fill: false
    surface: 9.2 m2
    relief_capacity: 80 m3/min
    earthing: 45 ohm
    anchored: true
    fill_limit: 85 %
    fittings: [relief-valve, fill-valve, level-gauge, shutoff-valve]

site:
  survey: complete
  signs: [flammable-gas, no-smoking]
  features:
    - id: plot
      kind: plot
      polygon: [[-9, -9], [30, -9], [30, 20], [-9, 20]]
    - id: house
      kind: building
      polygon: [[6, 4], [16, 4], [16, 14], [6, 14]]
      public: false
      openings:
        - {id: door, point: [6, 6], height: 0 m}
        - {id: window, point: [9.5, 4], height: 1.1 m}
    - id: lane
      kind: road
      measured: {T1: 9.5 m}
    - id: screen
      kind: wall
      line: [[-2, 1.3], [2, 1.3]]
      height: 2 m
      fire_rating: 120 min
    - id: sump
      kind: drain
      point: [7.5, -3]
    - id: barbecue
      kind: ignition-source
      point: [20, 2]

extinguishers:
  - id: E1
    agent: dry-powder
    mass: 6 kg
    rating: 21A-113B-C
    point: [4, 0]
  - id: E2
    agent: dry-powder
    mass: 6 kg
    rating: 21A-113B-C
    point: [4, 1]

regulators:
  - {id: R1, stage: first, outlet: 1.5 bar}
  - {id: R2, stage: second, outlet: 37 mbar}

pipes:
  - id: P1
    from: R1
    to: R2
    length: 12 m
    material: copper-l
    size: 3/4 in
    pressure: 1.5 bar
    route: buried
    joints: brazed
    depth: 0.6 m
  - id: P2
    from: R2
    to: boiler
    length: 4.5 m
    material: copper-l
    size: 1/2 in
    route: indoor
    joints: brazed

appliances:
  - {id: boiler, power: 30 kW, hours_per_day: 6}

pressure_tests:
  - id: X1
    pipes: [P1]
    medium: air
    pressure: 4 bar
    final_pressure: 4 bar
    duration: 30 min
    gauge_range: 6 bar
  - id: X2
    pipes: [P2]
    medium: air
    pressure: 150 mbar
    final_pressure: 150 mbar
    duration: 15 min
    gauge_range: 250 mbar

design:
  temperature: -1 °C
  min_fill: 20 %
  max_fill: 85 %
