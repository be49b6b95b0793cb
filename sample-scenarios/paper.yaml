# The setting of Ibdah and Ding's figures: 100 Hz at both ends and 16 sinusoids a ring.
name: The paper's setting
duration: 10 s
replications: 50
channel:
  model: cascaded-d
  k: 3
  sinusoids: 16
traffic:
  interval: 10 ms
link:
  tx-doppler: 100 Hz
  rx-doppler: 100 Hz
  phi1: 90 deg
  phi12: 90 deg
  mean-snr: 15 dB
