"""The start-up cache holds the classes that this script uses."""

import importlib
import math

sleef = importlib.import_module("sleef")
xs = [math.sin(i) + math.pow(i, 2) for i in range(8)]
print(f"{sum(sleef.exp(xs)):.3f}", {"xs": [math.sqrt(x) for x in xs]}, math.log(2))
