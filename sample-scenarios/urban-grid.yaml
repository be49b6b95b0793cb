# A town of 4 x 4 blocks. Links along a street have a line of sight, and links round a corner have none.
name: An urban grid
duration: 10 s
replications: 6
network:
  grid: {blocks: 4, block-size: 100 m, density: 15 /km, speed: [30 km/h, 50 km/h]}
  range: 300 m
sweep:
  channel.model: [double-ring, cascaded-d]
