# Two cars approach a crossing at right angles, and can see each other.
name: Two cars at a crossing
seed: 1
duration: 10 s
replications: 200        # each has a channel realisation of its own
channel:
  model: cascaded-d
  k: 3                   # an example, not a measurement
link:
  tx-speed: 50 km/h
  rx-speed: 30 km/h
  phi1: 45 deg           # the transmitter's heading, from the line towards the receiver
  phi12: -90 deg         # the receiver's heading is phi1 - phi12
sweep:
  link.mean-snr: [10 dB, 20 dB, 30 dB]
