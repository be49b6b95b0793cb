# Version 0.1.0 took CARLA's walkers for vehicles. Later versions refuse a trace that has nothing else.
replications: 5
start: 1 s
channel: cascaded-b
radio: {tx-power: 0 dBm}
network:
  trace: walkers.csv
  vehicles: [{id: mast, position: [30 m, 40 m]}]
