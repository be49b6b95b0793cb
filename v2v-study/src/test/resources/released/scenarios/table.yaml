replications: 5
duration: 2 s
channel: cascaded-b
radio: {error-model: table, error-table: receiver.csv}
link: {mean-snr: 10 dB}
