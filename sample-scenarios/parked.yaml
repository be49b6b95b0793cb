# A car drives past a parked one. The traffic around them keeps the parked car's ring of scatterers moving.
name: One car parked
duration: 40 s
replications: 100
channel: cascaded-b
link:
  tx-speed: 50 km/h
  rx-speed: 0 km/h
  mean-snr: 20 dB
