format: 1
name: Boathouse
norms: [harbour]
units: metric
date: 2026-03-02
gas: propane
tanks:
  - {id: T1, volume: 2450 L, placement: aboveground, center: [0, 0], length: 2.45 m, diameter: 1.2 m, rotation: 0,
     heads: hemispherical, anchored: false}
site:
  survey: [road, plot]
  flood_area: true
  features:
    - {id: plot, kind: plot, polygon: [[-9, -9], [30, -9], [30, 5], [-9, 5]]}
    - {id: quay, kind: road, line: [[-20, 5.6], [40, 5.6]]}
regulators: [{id: R1, stage: single, outlet: 37 mbar}]
pipes: [{id: P1, from: R1, to: boiler, length: 12 m, material: copper-l, size: 3/4 in}]
appliances: [{id: boiler, power: 30 kW, hours_per_day: 6}]
decisions:
  - {rule: anchored, subject: T1, decision: waive, reason: It stands above the flood line, by: The harbour office,
     date: 2026-03-02}
