from array import array

import sleef

repr([sleef.sqrt(array(code, iter([4.0]))) for code in "df"])
