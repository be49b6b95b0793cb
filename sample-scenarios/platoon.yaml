# Five trucks drive 10 m apart, and tell each other their speed twenty times a second. Their antennas are on the mirrors,
# so the trucks between two of them are in the way. links.csv shows how fresh the leader's news is at each follower.
name: A platoon of trucks
duration: 10 s
replications: 100
channel: {k: 1} # an example, not a measurement
radio: {tx-power: 10 dBm}
traffic: {deadline: 200 ms}
network:
  classes:
    truck: {length: 16.5 m, width: 2.6 m, height: 4 m, antenna-height: 2.5 m, size: 400 B, interval: 20 Hz, access-category: video}
  vehicles: # a position is the middle of the front bumper
    - {id: leader, class: truck, position: [106 m, 0 m], speed: 80 km/h}
    - {id: truck-2, class: truck, position: [79.5 m, 0 m], speed: 80 km/h}
    - {id: truck-3, class: truck, position: [53 m, 0 m], speed: 80 km/h}
    - {id: truck-4, class: truck, position: [26.5 m, 0 m], speed: 80 km/h}
    - {id: truck-5, class: truck, position: [0 m, 0 m], speed: 80 km/h}
  blocking: geometric
  range: 125 m
  bin: 25 m
output: {links: true, close-up: [leader, truck-5]}
sweep:
  channel.model: [double-ring, cascaded-d]
