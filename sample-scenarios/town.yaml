# Everyone broadcasts in a small synthetic town. make-town-trace.sh made the trace with SUMO.
name: A small town
replications: 6
channel: cascaded-b
network:
  trace: town.fcd.xml.gz # relative to this file; the run lasts as long as the trace
  path-loss: urban-nlos
  range: 300 m
