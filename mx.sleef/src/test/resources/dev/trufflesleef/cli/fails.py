import math


def explode():
    raise ValueError("went wrong")


print("replaced", str(hasattr(math, "cbrt")).lower())
explode()
