"""Runs a suite's source, and gives its tests as (name, body) pairs."""

import sys


def same(actual, expected):
    """Tells types and zeros apart, and takes NaN for NaN."""
    if type(actual) is not type(expected) or repr(actual) != repr(expected):
        raise AssertionError(f"expected {expected!r:.300}: {actual!r:.300}")


def raises(kind, text, function, *arguments, **keywords):
    try:
        function(*arguments, **keywords)
    except Exception as error:
        if type(error) is not kind or text not in str(error):
            raise AssertionError(f"expected {kind} with {text!r}: {error!r}")
    else:
        raise AssertionError(f"expected {kind} from {function}{arguments}")


def collect(source, name):
    suite = sys.modules[name] = type(sys)(name)
    exec(compile(source, name, "exec"), vars(suite))
    return [item for item in vars(suite).items() if item[0][:5] == "test_"]


harness = sys.modules["harness"] = type(sys)("harness")
vars(harness).update(same=same, raises=raises)
collect
