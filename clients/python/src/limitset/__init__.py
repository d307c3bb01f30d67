"""How often rivers flood together, from daily flows and the river network.

    model = limitset.fit(flows, edges=[("a", "b")])
    model.probability(exceed={"a": 2500, "b": "100y"}).return_period

A level is a flow in the units of the data, a return period such as "100y", or an exponential value such as "9.3x".

The work is done by one Java process, which starts when it is first needed and ends with Python. JAVA_HOME chooses the
Java, and JAVA_OPTS adds to its options. Tables need pandas, and plots matplotlib.
"""

from ._errors import InputError, JavaNotFoundError, LimitsetError, LimitsetWarning
from ._fitting import compare, fit, load, read, run
from ._model import Model
from ._report import Report
from ._results import Answer, Comparison, DesignFlood, Result

__version__ = "1.0.0"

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
    "Result",
    "compare",
    "fit",
    "load",
    "read",
    "run",
]

# Tracebacks and pickles then name nothing private.
for _name in __all__:
    globals()[_name].__module__ = __name__
