import math
import sys

import helper

if __name__ == "__main__":
    print("|".join(sys.argv[1:]))
    print(input())
    print(helper.GREETING)
    print("replaced", str(hasattr(math, "cbrt")).lower())
    print("the end", end="")
    sys.exit(3)
