# What a second antenna gains on a highway, where vehicles contend for the channel and block each other.
name: A highway with two antennas
duration: 2 s
replications: 10
channel: cascaded-d
network:
  highway: {density: 40 /km}
  range: 800 m
sweep:
  radio.antennas: [1, 2]
