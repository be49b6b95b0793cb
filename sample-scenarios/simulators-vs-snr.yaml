# A and B share their envelope's distribution, as do C and D, so under a table each pair has one error rate,
# and that has a closed form.
name: Simulators A to D against SNR
duration: 20 s
replications: 100
radio: {error-model: nist}
link:
  tx-speed: 50 km/h
  rx-speed: 30 km/h
sweep:
  channel:
    - {model: cascaded-a}
    - {model: cascaded-b}
    - {model: cascaded-c, k: 3}
    - {model: cascaded-d, k: 3}
  link.mean-snr: [5 dB, 10 dB, 15 dB, 20 dB, 25 dB]
