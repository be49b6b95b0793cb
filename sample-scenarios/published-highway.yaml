# One setting of M. Sepulcre, M. Gonzalez-Martín, J. Gozalvez, R. Molina-Masegosa and B. Coll-Perales, "Analytical Models
# of the Performance of IEEE 802.11p Vehicle to Vehicle Communications", doi 10.1109/TVT.2021.3124708.
# The road's length, lanes and speed are our choice. docs/radio-checks.md compares the results with theirs.
name: A published highway
duration: 1 s
replications: 10
channel: none
radio:
  carrier: 5.89 GHz
  rate: 6 Mb/s
  tx-power: 23 dBm
  noise: -95 dBm
  sensitivity: -85 dBm
  error-model: table
  error-table: published-receiver.csv
traffic:
  size: 220 B # a payload of 190 B, and 30 B of headers
  interval: 10 Hz
network:
  highway: {length: 3 km, density: 60 /km}
  path-loss: {model: winner-b1, antenna-height: 1.5 m, environment-height: 0.5 m}
  shadowing: {sigma: 3 dB}
  sense-threshold: -85 dBm
  range: 500 m
  bin: 25 m
