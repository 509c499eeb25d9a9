"""Makes sleef.vectorize, on its first use."""


def create(builtins: object, wrap: object, unwrap: object) -> object:
    def vectorize(function: object) -> object:
        raise TypeError("sleef.vectorize: this function cannot be vectorized")

    return vectorize


create  # The value of this file.
