# A car drives past a parked one. The traffic around them keeps the parked car's ring of scatterers moving.
# Without it, that ring would freeze, and each replication would keep the luck of its own parking place.
name: One car parked
duration: 40 s
replications: 100
channel:
  model: cascaded-b
  scatterer-speed: 20 km/h
link:
  tx-speed: 50 km/h
  rx-speed: 0 km/h
  mean-snr: 20 dB
