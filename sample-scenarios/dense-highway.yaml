# How much worse do safety messages fare under cascaded fading than under Rayleigh or Rice fading?
name: A dense highway
duration: 5 s
replications: 6            # each places the vehicles anew
traffic:
  interval: cam            # ETSI's rules: every 200 ms at these speeds
network:
  highway: {length: 2 km, lanes: 3, density: 100 /km, speed: [90 km/h, 130 km/h]}
channel:
  k: 0                     # no dominant path; try 3, or 9 dB
sweep:                     # the first is the baseline that the report compares with
  channel.model: [double-ring, cascaded-d]
