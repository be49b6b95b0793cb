replications: 5
duration: 2 s
channel: cascaded-b
link: {tx-speed: 0 m/s, mean-snr: 10 dB}
sweep:
  channel: [cascaded-b, fixed-to-mobile, {model: multiple-scattering, triple: 2}]
