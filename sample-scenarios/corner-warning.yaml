# A collision warning in a town whose buildings hide the cross streets. docs/study.md works through it.
name: A warning round the corner
duration: 20 s
replications: 20
channel: {k: 3} # behind a building, no link has a line of sight
multipath: crossing-nlos
traffic: {interval: 10 Hz, deadline: 250 ms}
radio: {tx-power: 20 dBm}
network:
  grid: {blocks: 2, vehicles: 20, speed: 50 km/h}
  vehicles:
    - {id: light, position: [100 m, 100 m, 5 m]}
  range: 160 m
sweep:
  channel.model: [double-ring, cascaded-d]
