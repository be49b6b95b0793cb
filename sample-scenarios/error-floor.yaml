# Where more power stops helping: the losses that are left at 30 dB, as a car passes a slow lorry ever faster.
name: The error floor against speed and frame size
replications: 10
duration: 20 s
channel: {model: cascaded-d, k: 3}
multipath: highway-los
radio: {receiver: pilot} # it keeps the estimate of the preamble
link: {mean-snr: 30 dB, rx-speed: 30 km/h}
sweep:
  traffic.size: [100 B, 300 B, 1000 B]
  link.tx-speed: [30 km/h, 60 km/h, 90 km/h, 120 km/h, 180 km/h]
