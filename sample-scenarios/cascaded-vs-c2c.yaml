# The channel on which chip makers publish their results, against cascaded fading on the same taps.
name: Cascaded fading against the Car 2 Car test channel
replications: 20
multipath: highway-los
traffic: {size: 350 B}
link: {tx-speed: 120 km/h, rx-speed: 120 km/h}
sweep:
  channel: [c2c, {model: cascaded-d, k: 3}, cascaded-b]
  link.mean-snr: [4 dB, 6 dB, 8 dB, 12 dB, 16 dB]
