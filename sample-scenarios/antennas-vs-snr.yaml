# A second antenna all but removes Rayleigh's deep fades. Under cascaded fading it cannot, since every antenna hears the
# sender's one ring of scatterers. With the threshold receiver, the packet error rate is the outage probability.
name: Outage with one, two and four antennas
duration: 500 s
replications: 10
radio: {error-model: threshold, threshold: 7 dB}
link: {tx-speed: 30 km/h, rx-speed: 30 km/h}
sweep:
  channel: [double-ring, cascaded-b]
  radio.antennas: [1, 2, 4]
  link.mean-snr: [0 dB, 5 dB, 10 dB, 15 dB, 20 dB, 25 dB, 30 dB]
