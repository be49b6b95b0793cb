# Two cars creep along in a queue. Both channels lose about as many packets, but slow fading loses them in bursts.
name: Bursts in slow traffic
duration: 60 s
replications: 40
traffic:
  interval: 10 ms
link:
  tx-speed: 0.5 km/h
  rx-speed: 0.25 km/h
  mean-snr: 20 dB
sweep:
  channel:
    - {model: nakagami, m: 0.58}  # independent from packet to packet; m is chosen to match the error rate
    - {model: cascaded-b, scatterer-speed: 0 m/s}  # nothing else moves
