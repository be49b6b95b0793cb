replications: 5
duration: 1 s
channel: cascaded-d
radio: {tx-power: 10 dBm}
network:
  highway: {length: 400 m, vehicles: 6}
  range: 300 m
sweep:
  channel.model: [double-ring, cascaded-d]
