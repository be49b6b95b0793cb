replications: 5
channel: cascaded-b
radio: {tx-power: 5 dBm}
network:
  trace: cars.csv
  classes:
    van: {interval: 200 ms}
    unused: {interval: 20 ms}
output: {links: true, close-up: [a, c]}
