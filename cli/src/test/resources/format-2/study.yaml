# A format-2 study with every key that format 1 lacks, on synthetic flows. It and model.json must open in every release.
format: 2
data:
  files: [../format-1/synthetic-flows.csv]
  locations: synthetic-locations.csv
  stations: [s4, s1, s2, s3]
  exclude: [{station: s2, from: 1982-01-01, to: 1982-06-30}, {station: s4, date: 1985-05-03}]
events: {window: 1, gaps: keep, lags: auto}
margins: {tail: 0.9, fit: pooled}
graph:
  edges: [[s3, s4]]
  cliques: [[s1, s2, s3]]
gauge: auto
gauges:
  - clique: [s3, s4]
    type: formula
    g: (x + y - 2*r*sqrt(x*y)) / (1 - r^2)
    parameters: {r: [0, 0.9999, 0.7]}
    fixed: {kappa: 1}
estimator: network
return-levels: [10, 100]
queries:
  - {name: all, exceed: {s1: 500, s2: 10y, s4: 6x}}
totals: [[s1, s2]]
designs: [{name: either, stations: [s1, s2], years: 50, either: true}]
scenarios: [{name: high, given: {s1: 20y}}]
footprints: [10]
seed: 7
