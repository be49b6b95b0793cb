# From no line of sight to a strong one. The points share their seeds, so their differences are not noise.
name: A sweep of K
duration: 20 s
replications: 100
channel:
  model: cascaded-d
link:
  tx-speed: 50 km/h
  rx-speed: 50 km/h
  mean-snr: 12 dB
sweep:
  channel.k: [0, 0.5, 1, 3, 10]
