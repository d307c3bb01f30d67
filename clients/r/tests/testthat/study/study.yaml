# What the tests of both packages have the command answer, in one run. The flows are synthetic.
data: {files: flows.csv, unit: m3/s, locations: places.csv}
graph: {edges: edges.csv}
bootstrap: {replicates: 20}
return-levels: [10, 50]
queries:
  - {name: both, exceed: {a: 150, b: 100y}}
  - {name: any-two, exceed: {a: 10y, b: 10y, c: 10y}, at-least: 2}
  - {name: odd, exceed: {a: 6x}, below: {b: 20y}, given: {c: 5y}}
designs: [{stations: [c, a], years: 100, either: true}]
totals: [[a, c]]
scenarios: [{given: {a: 100y}}]
footprints: [100]
