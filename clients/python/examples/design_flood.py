"""From a data frame of daily flows to a plotted design flood, which is saved as design-flood.png."""

import numpy
import pandas

import limitset

# Forty years of synthetic flows, at two tributaries that share most of their storms.
random = numpy.random.default_rng(1)
days = pandas.date_range("1981-01-01", "2020-12-31")
storms = random.normal(size=len(days))
flows = pandas.DataFrame(
    {
        "east": 30 * numpy.exp(0.6 * storms + 0.15 * random.normal(size=len(days))),
        "west": 12 * numpy.exp(0.6 * storms + 0.2 * random.normal(size=len(days))),
    },
    index=days,
)

model = limitset.fit(flows, edges=[("east", "west")], data={"unit": "m3/s"})
print(model.probability({"east": "100y", "west": "100y"}))

# Both 100-year flows at once are far rarer than once in 100 years. These are the pairs of flows that are just so rare.
design = model.design(["east", "west"], years=100)
print(design.most_likely)
design.plot().figure.savefig("design-flood.png")
