"""Gives the names of each kind that the library has in this guest."""

import math


def names():
    import sleef

    sleef.uninstall()
    stock = dict(vars(math))
    sleef.install()
    return dict(
        library=dir(sleef),
        fast=dir(sleef.fast),
        info=list(sleef.info()),
        replaced=[name for name, value in vars(math).items()
                  if callable(value) and value is not stock.get(name)],
    )


names().get
