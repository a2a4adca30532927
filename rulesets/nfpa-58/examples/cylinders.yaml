# Everything touches the origin, and the feature stands at y: in feet under `u: us`, in metres under `u: metric`.
base:
  units: us
  use: residential
  cylinders: [{id: C1, count: 1, spare: 1, mass: 100 lb, at: [0, 0], height: 4 ft, location: outdoor}]
  site: {survey: complete, features: []}
examples:
  - given: {use: $use, cylinders: {C1: {location: $location}}}
    cases:
      - {rule: [cylinders-outdoors, store-location], use: residential, location: outdoor, status: pass}
      - {rule: cylinders-outdoors, use: residential, location: indoor, status: fail}
      - {rule: cylinders-outdoors, use: industrial, location: indoor, status: undetermined}
      - {rule: cylinders-outdoors, use: industrial, location: buried, status: fail}
      - {rule: cylinders-outdoors, use: residential, location: under-building, status: undetermined}
      - {rule: store-location, use: residential, location: rooftop, status: fail}
  - rule: cylinders-outside-buildings
    given: {site: {features: [{id: X, kind: building, polygon: [[-9, $y], [9, $y], [9, 20], [-9, 20]]}]}}
    cases: [{y: 0.001, status: pass}, {y: -9, status: undetermined}]
  - rule: cylinders-upright
    given: {cylinders: {C1: {upright: $upright}}}
    cases: [{upright: true, status: pass}, {upright: false, status: fail}]
  # 245 lb of water is 111.13 L, and 735 lb is three times that.
  - rule: [indoor-cylinder-size, indoor-manifold-size]
    given: {cylinders: {C1: {location: indoor, count: 3, volume: $v}}}
    cases: [{v: 111.1 L, status: pass}, {v: 111.2 L, status: fail}]
  - rule: indoor-manifold-spacing
    given:
      units: $u
      rooms: [{id: shop}, {id: forge}]
      cylinders: {C1: {location: indoor, room: shop}, C2: {location: indoor, room: $room, at: [0, $y]}}
    cases:
      - {room: shop, u: us, y: around 20.0, status: [fail, pass, pass]}
      - {room: shop, u: metric, y: around 6.1, status: [fail, pass, pass]}
      - {room: forge, u: us, y: 5, status: not-applicable}
  - rule: overfill-device
    given: {cylinders: {C1: {mass: $mass, overfill_device: $fitted}}}
    cases:
      - {mass: around 4 lb, fitted: false, status: [not-applicable, fail, fail]}
      - {mass: around 40 lb, fitted: true, status: [pass, pass, not-applicable]}

  - rule: store-to-doorway
    given: {units: $u, site: {features: [{id: X, kind: building, point: [0, $y], openings: [{id: O, point: [0, $y], height: $h}]}]}}
    cases:
      - {h: 0 ft, u: us, y: around 5.0, status: [fail, pass, pass]}
      - {h: 0 ft, u: metric, y: around 1.5, status: [fail, pass, pass]}
      - {h: around 0 ft, u: us, y: 4, status: [fail, fail, undetermined]}
      - {h: 5 ft, u: us, y: 4, status: not-applicable}
  - rule: store-to-only-exit
    given: {units: $u, answers: {two_exits: $two}, site: {features: [{id: X, kind: building, point: [0, $y], openings: [{id: O, point: [0, $y], height: $h}]}]}}
    cases:
      - {two: false, h: 0 ft, u: us, y: around 10.0, status: [fail, pass, pass]}
      - {two: false, h: 0 ft, u: metric, y: around 3.0, status: [fail, pass, pass]}
      - {two: false, h: around 0 ft, u: us, y: 7, status: [fail, fail, not-applicable]}
      - {two: true, h: 0 ft, u: us, y: 7, status: not-applicable}
  - rule: store-to-fuel-dispenser
    given: {units: $u, site: {features: [{id: X, kind: service-station, point: [0, $y]}]}}
    cases:
      - {u: us, y: around 20.0, status: [fail, pass, pass]}
      - {u: metric, y: around 6.1, status: [fail, pass, pass]}
  - rule: store-separation
    given: {units: $u, cylinders: {C1: {spare: 100, mass: $mass}}, site: {features: [{id: X, kind: property-line, measured: {C1: 16 ft}}]}}
    cases:
      - {u: us, mass: around 7.2 lb, required: [0 ft, 0 ft, 0 ft], status: [pass, pass, pass]}
      - {u: us, mass: around 25 lb, required: [0 ft, 0 ft, 10 ft], status: [pass, pass, pass]}
      - {u: us, mass: around 60 lb, required: [10 ft, 10 ft, 20 ft], status: [pass, pass, fail]}
      - {u: us, mass: around 100 lb, required: [20 ft, 20 ft, 25 ft], status: [fail, fail, fail]}
      - {u: metric, mass: around 7.2 lb, required: [0 m, 0 m, 0 m], status: [pass, pass, pass]}
      - {u: metric, mass: around 60 lb, required: [3 m, 3 m, 6.1 m], status: [pass, pass, fail]}
      - {u: metric, mass: around 100 lb, required: [6.1 m, 6.1 m, 7.6 m], status: [fail, fail, fail]}
  - rule: store-to-public
    given: {units: $u, cylinders: {C1: {spare: 100, mass: $mass}}, site: {features: [{id: X, kind: road, measured: {C1: 16 ft}}]}}
    cases:
      - {u: us, mass: around 7.2 lb, required: [0 ft, 0 ft, 10 ft], status: [pass, pass, pass]}
      - {u: us, mass: around 25 lb, required: [10 ft, 10 ft, 10 ft], status: [pass, pass, pass]}
      - {u: us, mass: around 60 lb, required: [10 ft, 10 ft, 20 ft], status: [pass, pass, fail]}
      - {u: us, mass: around 100 lb, required: [20 ft, 20 ft, 25 ft], status: [fail, fail, fail]}
      - {u: metric, mass: around 7.2 lb, required: [0 m, 0 m, 3 m], status: [pass, pass, pass]}
      - {u: metric, mass: around 60 lb, required: [3 m, 3 m, 6.1 m], status: [pass, pass, fail]}
      - {u: metric, mass: around 100 lb, required: [6.1 m, 6.1 m, 7.6 m], status: [fail, fail, fail]}
  - rule: store-to-dispenser
    given: {units: $u, cylinders: {C1: {spare: 100, mass: $mass}}, site: {features: [{id: X, kind: dispenser, measured: {C1: 16 ft}}]}}
    cases:
      - {u: us, mass: around 7.2 lb, required: [5 ft, 5 ft, 10 ft], status: [pass, pass, pass]}
      - {u: us, mass: around 25 lb, required: [10 ft, 10 ft, 10 ft], status: [pass, pass, pass]}
      - {u: us, mass: around 60 lb, required: [10 ft, 10 ft, 20 ft], status: [pass, pass, fail]}
      - {u: us, mass: around 100 lb, required: [20 ft, 20 ft, 25 ft], status: [fail, fail, fail]}
      - {u: metric, mass: around 7.2 lb, required: [1.5 m, 1.5 m, 3 m], status: [pass, pass, pass]}
      - {u: metric, mass: around 60 lb, required: [3 m, 3 m, 6.1 m], status: [pass, pass, fail]}
      - {u: metric, mass: around 100 lb, required: [6.1 m, 6.1 m, 7.6 m], status: [fail, fail, fail]}
  - rule: store-separation
    subject: C1
    given:
      cylinders: {C1: {spare: 20}, C2: {spare: 20, mass: 100 lb, at: [90, 0]}}
      site: {features: [{id: X, kind: building, point: [0, 5]}]}
    status: undetermined
  - rule: [store-location, store-to-doorway, store-to-only-exit, store-to-fuel-dispenser, store-separation, store-to-public, store-to-dispenser]
    given: {cylinders: {C1: {spare: 0}}, site: null}
    status: not-applicable
  - rule: [store-separation, store-to-public, store-to-dispenser]
    given:
      cylinders: {C1: {spare: around 1}}
      site: {features: [{kind: building, public: true, point: [0, 30]}, {kind: dispenser, point: [0, -30]}]}
    status: [not-applicable, pass, pass]
