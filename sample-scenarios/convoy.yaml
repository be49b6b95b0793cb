# Four lorries at one velocity. Their distances never change, yet the channel fades, as each moves past its scatterers.
name: A convoy
duration: 30 s
replications: 20
channel:
  model: cascaded-d
  k: 1
radio:
  tx-power: 10 dBm
network:
  path-loss: highway-los
  range: 200 m
  vehicles:              # headings are clockwise from north, so 90 deg is along x
    - {id: leader, position: [150 m, 0 m], speed: 80 km/h, heading: 90 deg}
    - {id: second, position: [100 m, 0 m], speed: 80 km/h, heading: 90 deg}
    - {id: third, position: [50 m, 0 m], speed: 80 km/h, heading: 90 deg}
    - {id: last, position: [0 m, 0 m], speed: 80 km/h, heading: 90 deg}
