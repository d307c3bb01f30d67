# The new margins at three stations of the Preston network, with SYNTHETIC flows.
data:
  files: [../preston/synthetic-flows.csv]
  stations: ["3", "4", "7"]
graph:
  edges: [["3", "7"], ["4", "7"]]
margins:
  type: gumbel
  stations:
    "4": {type: gumbel-moments}
return-levels: [100]
