replications: 5
duration: 1 s
channel: cascaded-d
multipath: crossing-nlos
radio: {error-model: ofdm}
link: {mean-snr: 12 dB}
