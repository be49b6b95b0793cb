# Two cars meet head on. The direct path's Doppler shift is the sum of both: 1.1 kHz.
name: Oncoming cars
duration: 20 s
replications: 100
channel:
  model: cascaded-d
  k: 5 dB
link:
  tx-speed: 100 km/h
  rx-speed: 100 km/h
  phi1: 0 deg
  phi12: 180 deg
  distance: 500 m        # sets the mean SNR, which then stays fixed
  path-loss: highway-los
sweep:
  link.distance: [250 m, 500 m, 1000 m]
