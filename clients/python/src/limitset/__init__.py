"""How often rivers flood together, from daily flows and the river network.

    model = limitset.fit(flows, edges=[("a", "b")])
    model.probability(exceed={"a": 2500, "b": "100y"}).return_period

A level is a flow in the units of the data, a return period such as "100y", or an exponential value such as "9.3x".

The work is done by one Java process, which starts when it is first needed and ends with Python. JAVA_HOME chooses the
Java, and JAVA_OPTS adds to its options. Tables need pandas.
"""

from ._errors import InputError, JavaNotFoundError, LimitsetError, LimitsetWarning
from ._flows import read
from ._model import Model, compare, fit, load
from ._report import Report
from ._results import Answer, Comparison, DesignFlood

__all__ = [
    "Answer",
    "Comparison",
    "DesignFlood",
    "InputError",
    "JavaNotFoundError",
    "LimitsetError",
    "LimitsetWarning",
    "Model",
    "Report",
    "compare",
    "fit",
    "load",
    "read",
]

# Tracebacks and pickles then name nothing private.
for _name in __all__:
    globals()[_name].__module__ = __name__
