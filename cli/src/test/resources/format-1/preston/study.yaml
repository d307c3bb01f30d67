# The ten-station Preston model of Grolmusova, Wadsworth and Thorarinsdottir, on SYNTHETIC flows.
# The answers say nothing about the real rivers; README.md shows how to use real downloads.
format: 1
data:
  files: [synthetic-flows.csv]
  stations: ["1", "2", "3", "4", "5", "6", "7", "8", "9", "10"]
events:
  window: 2
  # Drop an event if station 7 carries less than 80% of what flows into it.
  balance: [{upstream: ["4", "5", "6"], downstream: "7", share: 0.8}]
graph:
  edges: [["3", "7"], ["4", "7"], ["4", "8"], ["5", "7"], ["5", "9"], ["6", "7"]]
  cliques: [["1", "2", "3", "10"]]
gauge: gaussian
# These three lines select the paper's method instead of the defaults:
# threshold: {type: kde, tau: 0.85}
# fit: joint
# estimator: joint
bootstrap: {replicates: 200}
queries:
  - name: bankfull
    exceed: {"3": 860, "4": 318, "5": 580, "7": 900}
