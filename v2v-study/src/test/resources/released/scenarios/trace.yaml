replications: 5
channel: cascaded-b
radio: {tx-power: 5 dBm}
network: {trace: cars.csv}
