name: three
nodes:
  - {id: Köln, lat: 50.94, lon: 6.96}
  - id: Paris
    lat: 48.86
    lon: 2.35
  - Lyon
  - NO
links:
  - {from: Köln, to: Paris, km: 490.5, alwaysOn: true, spansKm: [240, 250.5], lossDbPerKm: 0.18}
  - {from: Paris, to: Lyon, km: 460, reserved: [{fromThz: 193, toThz: 193.1}], riskGroups: [duct]}
  - {id: spare, from: Paris, to: Lyon, km: 470, oneWay: true, down: true}
demands:
  - <<: &protected {from: Köln, to: Lyon, gbps: 600, protection: 1+1}
    maxDelayMs: 8
    disjoint: node+risk
    priority: 2
  - {<<: *protected, id: second, gbps: 0.5}
parameters:
  bandGhz: 4800
  flexGrid: true
  catalogue:
    - {name: 400ZR, gbps: 400, gbaud: 59.84, slotGhz: 75, requiredSnrDb: 19.2, watts: 19}
