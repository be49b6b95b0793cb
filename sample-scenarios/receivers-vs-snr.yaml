# Two cars at 120 km/h with no line of sight. How the receiver learns the channel decides what is lost.
name: Three receivers on a highway
replications: 20
channel: cascaded-b
multipath: highway-nlos
radio: {error-model: ofdm}
link: {tx-speed: 120 km/h, rx-speed: 120 km/h}
sweep:
  radio.receiver: [ideal, pilot, tracking]
  link.mean-snr: [5 dB, 10 dB, 15 dB, 20 dB, 25 dB]
