# A SYNTHETIC river of three stations whose gauge is known, for simulation studies.
data: {scale: exponential, events-per-year: 60}
graph: {edges: [[a, b], [b, c]]}
gauge: {type: laplace, fixed: {kappa: 0.8}}
bootstrap: {replicates: 200}
queries:
  - {name: neighbours, exceed: {a: 100y, b: 100y}}
  - {name: ends, exceed: {a: 100y, c: 100y}}
