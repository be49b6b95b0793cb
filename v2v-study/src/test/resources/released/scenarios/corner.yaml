replications: 5
start: 1 s
channel: {model: cascaded-c, k: 1}
network:
  trace: cars.csv
  vehicles: [{id: mast, position: [30 m, 40 m]}]
  buildings: corner.poly.xml
  path-loss: urban
