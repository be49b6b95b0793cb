replications: 5
duration: 1 s
channel: cascaded-d
radio: {tx-power: 10 dBm}
network:
  vehicles:
    - {position: [0 m, 0 m]}
    - {position: [200 m, 0 m], speed: 10 m/s}
    - {position: [420 m, 0 m], speed: 5 m/s}
  mac: edca
sweep:
  network.path-loss: [two-ray, free-space]
