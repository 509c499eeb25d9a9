import inspect
import math

import sleef


def route():
    signatures = [str(inspect.signature(f)) for f in (math.sin, math.pow, math.atan2)]
    return " ".join(signatures), " ".join(sleef.info()["advice"])


route
