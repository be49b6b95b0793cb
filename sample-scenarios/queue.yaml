# Cars and a bus wait at a red light, while two cars cross. A roadside unit sends the signal's phase.
name: A queue at a crossing
duration: 10 s
replications: 100
channel: {k: 0, scatterer-speed: 0.1 m/s} # little else moves
traffic: {interval: 10 Hz, deadline: 500 ms}
radio: {tx-power: 20 dBm}
network:
  classes:
    bus: {length: 12 m, width: 2.5 m, height: 3.2 m}
    rsu: {size: 500 B, antenna-gain: 3 dB, access-category: video}
  vehicles:
    - {id: light, class: rsu, position: [8 m, 8 m, 4 m]}
    - {id: first, position: [-10 m, -2 m]}
    - {id: bus, class: bus, position: [-17 m, -2 m]}
    - {id: third, position: [-31 m, -2 m]}
    - {id: fourth, position: [-38 m, -2 m]}
    - {id: last, position: [-130 m, -2 m], speed: 30 km/h, waypoints: [[-45 m, -2 m]]}
    - {id: northbound, position: [2 m, -70 m], speed: 50 km/h, heading: 0 deg}
    - {id: southbound, position: [-2 m, 90 m], speed: 50 km/h, heading: 180 deg}
  path-loss: {model: log-distance, exponent: 2.7}
  blocking: geometric
  range: 200 m
output: {close-up: [third, first]}
sweep:
  channel.model: [double-ring, cascaded-d]
