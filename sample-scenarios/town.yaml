# Everyone broadcasts in a small synthetic town. make-town-trace.sh made the trace with SUMO.
name: A small town
replications: 6
channel:
  model: cascaded-b
  scatterer-speed: 30 km/h # cars wait at junctions, where only the traffic around them keeps the channel moving
network:
  trace: town.fcd.xml.gz # relative to this file; the run lasts as long as the trace
  path-loss: urban-nlos
  range: 300 m
