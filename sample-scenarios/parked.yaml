# A parked receiver freezes its ring, so one link never visits the whole distribution.
# Many short replications, each a different parking place, give the average.
name: One car parked
duration: 2 s
replications: 2000
channel:
  model: cascaded-b
link:
  tx-speed: 50 km/h
  rx-speed: 0 km/h
  mean-snr: 20 dB
