# The study of model.json, on synthetic data. Neither is ever regenerated.
format: 2
title: Synthetic fixture of format 3
data:
  files: [synthetic-flows.csv]
  peaks: [synthetic-peaks.csv]
  covariates: synthetic-covariates.csv
  history:
    - {station: s1, from: 1960, to: 1978, above: 900, floods: {1962: 950, 1970: [1000, 1200]}}
margins:
  stations:
    s2: {type: log-pearson3}
    s3: {type: table, levels: {2: 100, 10: 180, 100: 320}, of: peak}
    s4: pooled
trend: {with: [warming, swing]}
graph: {edges: [[s1, s2], [s3, s4]]}
life: 30
queries:
  - {name: both, exceed: {s1: 50y, s4: 50y}}
