base:
  units: us
  gas: propane
  date: 2026-03-02
  installed: 2020-05-01
  tanks: [{id: T1, volume: 500 gal, placement: aboveground, fill_limit: 80 %, design_pressure: 250 psig}]
examples:
  # Each limit is the weight percentage over the specific gravity and the volume correction: 42 / (0.510 × 1.031) = 79.88.
  - rule: fill-limit
    given: {gas: {name: lpg, liquid_density: $density}, tanks: {T1: {volume: 1200 gal}}}
    cases:
      - {density: around 496 kg/m3, status: [undetermined, pass, fail]}
      - {density: around 503 kg/m3, required: [78.99 %, 78.91 %, 80.75 %]}
      - {density: around 505 kg/m3, required: [80.59 %, 80.51 %, 80.59 %]}
      - {density: around 510 kg/m3, required: [79.96 %, 79.88 %, 81.70 %]}
      - {density: around 515 kg/m3, required: [81.07 %, 80.98 %, 81.06 %]}
      - {density: around 519 kg/m3, required: [80.60 %, 80.52 %, 82.31 %]}
      - {density: around 525 kg/m3, required: [81.53 %, 81.45 %, 81.45 %]}
      - {density: around 527 kg/m3, required: [81.30 %, 81.22 %, 82.98 %]}
      - {density: around 535 kg/m3, required: [81.90 %, 81.82 %, 81.90 %]}
      - {density: around 536 kg/m3, required: [81.91 %, 81.83 %, 83.56 %]}
      - {density: around 544 kg/m3, required: [82.50 %, 82.42 %, 84.12 %]}
      - {density: around 545 kg/m3, required: [84.14 %, 84.05 %, 84.05 %]}
      - {density: around 552 kg/m3, required: [83.15 %, 83.07 %, 84.75 %]}
      - {density: around 555 kg/m3, required: [84.46 %, 84.38 %, 84.38 %]}
      - {density: around 560 kg/m3, required: [83.79 %, 83.71 %, 85.36 %]}
      - {density: around 565 kg/m3, required: [84.78 %, 84.69 %, 84.69 %]}
      - {density: around 568 kg/m3, required: [84.41 %, 84.33 %, 85.96 %]}
      - {density: around 575 kg/m3, required: [85.09 %, 85.00 %, 85.08 %]}
      - {density: around 576 kg/m3, required: [85.11 %, 85.02 %, 86.63 %]}
      - {density: around 584 kg/m3, required: [85.62 %, 85.53 %, 87.12 %]}
      - {density: around 585 kg/m3, required: [87.15 %, 87.06 %, 87.06 %]}
      - {density: around 592 kg/m3, required: [86.20 %, 86.12 %, 87.68 %]}
      - {density: around 600 kg/m3, status: [pass, pass, undetermined]}
  - rule: fill-limit
    given: {gas: {name: lpg, liquid_density: $density}, tanks: {T1: {volume: 1201 gal}}}
    cases:
      - {density: around 503 kg/m3, required: [84.77 %, 84.68 %, 86.52 %]}
      - {density: around 519 kg/m3, required: [86.22 %, 86.13 %, 87.92 %]}
      - {density: around 536 kg/m3, required: [87.37 %, 87.28 %, 89.01 %]}
      - {density: around 552 kg/m3, required: [88.46 %, 88.37 %, 90.05 %]}
      - {density: around 568 kg/m3, required: [89.58 %, 89.49 %, 91.12 %]}
      - {density: around 584 kg/m3, required: [90.65 %, 90.56 %, 92.15 %]}
      - {density: around 592 kg/m3, required: [91.17 %, 91.08 %, 92.65 %]}
  - rule: fill-limit
    given: {gas: {name: lpg, liquid_density: $density}, tanks: {T1: {placement: underground}}}
    cases:
      - {density: 510 kg/m3, required: 88.78 %}
      - {density: 560 kg/m3, required: 91.76 %}
      - {density: around 503 kg/m3, required: [88.06 %, 87.97 %, 89.83 %]}
      - {density: around 519 kg/m3, required: [89.31 %, 89.22 %, 91.03 %]}
      - {density: around 530 kg/m3, required: [91.27 %, 91.18 %, 91.09 %]}
      - {density: around 536 kg/m3, required: [90.34 %, 90.24 %, 91.99 %]}
      - {density: around 540 kg/m3, required: [91.50 %, 91.40 %, 91.31 %]}
      - {density: around 552 kg/m3, required: [91.30 %, 91.21 %, 92.90 %]}
      - {density: around 568 kg/m3, required: [92.39 %, 92.29 %, 93.94 %]}
      - {density: around 570 kg/m3, required: [93.80 %, 93.71 %, 93.61 %]}
      - {density: around 580 kg/m3, required: [93.89 %, 93.80 %, 93.70 %]}
      - {density: around 584 kg/m3, required: [93.25 %, 93.15 %, 94.75 %]}
      - {density: around 592 kg/m3, required: [93.75 %, 93.66 %, 95.24 %]}
  - rule: fill-limit
    given: {tanks: {T1: {fill_limit: $level}}}
    cases: [{level: 80 %, status: pass}, {level: 85 %, status: fail}]
  - rule: fill-limit
    given: {tanks: {T1: {fill_limit: $level}}, design: {max_fill: $designed}}
    cases:
      - {level: null, designed: 85 %, status: fail}
      - {level: 80 %, designed: 85 %, status: fail}
      - {level: null, designed: 80 %, status: undetermined}
      - {level: null, designed: null, status: undetermined}

  - rule: design-pressure
    given: {gas: $gas, tanks: {T1: {design_pressure: around 250 psig}}}
    cases:
      - {gas: propane, status: [fail, pass, pass]}
      - {gas: butane, status: [undetermined, pass, pass]}
  - given: {tanks: {T1: {relief_pressure: around 250 psig}}}
    cases:
      - {rule: relief-setting-highest, status: [pass, pass, fail]}
      - {rule: relief-setting-lowest, status: [fail, pass, pass]}
  # The flows that 29 CFR 1910.110 tabulates, where its rounding is within 0.1 %.
  - rule: relief-flow
    given: {tanks: {T1: {placement: $placement, surface: $area, relief_capacity: 2000 ft3/min}}}
    cases:
      - {placement: aboveground, area: 10 ft2, required: 626 ft3/min, status: pass}
      - {placement: aboveground, area: 25 ft2, required: 751 ft3/min, status: pass}
      - {placement: aboveground, area: 100 ft2, required: 2340 ft3/min, status: fail}
      - {placement: aboveground, area: 1000 ft2, required: 15470 ft3/min, status: fail}
      - {placement: underground, area: 100 ft2, required: 702 ft3/min, status: pass, evidence: secondary}
      - {placement: mounded, area: 100 ft2, required: 702 ft3/min, status: pass, evidence: unconfirmed}
  # Each of these shapes has a surface of 100 ft2.
  - rule: relief-flow
    given: {tanks: {T1: $shape}}
    required: 2340 ft3/min
    cases:
      - shape: {heads: hemispherical, diameter: 3 ft, length: 10.61 ft}
      - shape: {heads: ellipsoidal, diameter: 4 ft, length: 6.758 ft}
      - shape: {orientation: vertical, heads: hemispherical, diameter: 3 ft, height: 10.61 ft}
      - shape: {orientation: sphere, diameter: 5.642 ft}
  - rule: dual-use-relief-flow
    given: {tanks: {T1: {placement: underground, surface: 100 ft2, relief_capacity: $flow, burial: {dual_use: $dual}}}}
    cases:
      - {dual: true, flow: 2350 ft3/min, status: pass}
      - {dual: true, flow: 2330 ft3/min, status: fail}
      - {dual: false, flow: 800 ft3/min, status: not-applicable}
  - given: {tanks: {T1: {volume: around 125 gal, relief_clear: $clear, fittings: $fittings}}}
    cases:
      - {rule: relief-discharge, clear: true, fittings: [], status: pass}
      - {rule: relief-discharge, clear: false, fittings: [], status: [undetermined, fail, fail]}
      - {rule: relief-rain-cap, clear: true, fittings: [], status: [not-applicable, fail, fail]}
      - {rule: relief-rain-cap, clear: true, fittings: [rain-cap], status: [not-applicable, pass, pass]}

  - rule: buried-coating
    given: {tanks: {T1: {placement: underground, coating_sound: $sound}}}
    cases: [{sound: true, status: pass}, {sound: false, status: fail}]
  - rule: cathodic-protection
    given: {installed: $installed, tanks: {T1: {placement: underground, burial: {cathodic_protection: $kind}}}}
    cases:
      - {installed: around 2011-01-01, kind: none, status: [not-applicable, fail, fail]}
      - {installed: null, kind: none, status: fail}
      - {installed: null, kind: anodes, status: pass}
  - rule: cathodic-potential
    given: {tanks: {T1: {placement: mounded, burial: {cathodic_protection: anodes, potential: around -0.85 V}}}}
    status: [pass, pass, fail]
