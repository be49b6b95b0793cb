# A town of 4 x 4 blocks. Links along a street have a line of sight, and links round a corner have none.
name: An urban grid
duration: 10 s
replications: 6
network:
  grid: {blocks: 4, block-size: 100 m, density: 15 /km, speed: [30 km/h, 50 km/h]}
  path-loss: urban         # the grid's buildings decide each link's state
  shadowing: true
  mac: edca
  range: 300 m
sweep:
  channel:
    - {model: double-ring, k: 3}
    - {model: cascaded-d, k: 3}
