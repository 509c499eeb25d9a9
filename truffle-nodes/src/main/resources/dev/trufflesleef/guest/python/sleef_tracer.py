"""The values that a function is run on while it is vectorized."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable, NoReturn

    Function = Callable[..., Any]
else:
    Any = Function = NoReturn = object

__name__ = "sleef"

RAISING = {"/", "//", "%", "**", "round"}

# How many callers, and how many operations on one line, tell one place in the code from another.
SITE_DEPTH = 24
SITES_ON_LINE = 8


class Drill(ValueError, ZeroDivisionError, OverflowError):
    """Raised once from each place that can raise. A function that catches it would give what no program gives."""


class Trace:
    """One function on its way to a program."""

    def __init__(self, ask: Function) -> None:
        self.ask = ask
        self.drilled: set[object] = set()
        self.visits: dict[object, int] = {}
        self.drill: Any = None

    def refuse(self, message: str) -> NoReturn:
        self.ask("refuse", message)
        raise AssertionError(message)

    def tracer(self, handle: Any) -> Any:
        if isinstance(handle, int):
            return Tracer(self, handle)
        return tuple(Tracer(self, each) for each in handle)

    def handle(self, value: Any) -> Any:
        """None for what is no number."""
        if type(value) is Tracer:
            if value._trace is not self:
                self.refuse("the function uses a value of another function that was being vectorized;"
                            " pass it as an argument")
            return value._handle
        if isinstance(value, float):
            return self.ask("float", float(value))
        if isinstance(value, int):
            return self.ask("integer", float(value), int(float(value)) == value)
        return None

    def handles(self, name: str, values: Any) -> list[int]:
        handles = [self.handle(value) for value in values]
        if None in handles:
            kind = type(values[handles.index(None)]).__name__
            self.refuse(f"{name} is given a {kind}; give it only floats and ints")
        return handles

    def apply(self, name: str, *values: object) -> Any:
        handles = self.handles(name, values)
        if name in RAISING or name.startswith("math."):
            self.may_raise(name)
        return self.tracer(self.ask("apply", name, *handles))

    def decide(self, name: str, *values: object) -> bool:
        return bool(self.ask("decide", name, *self.handles(name, values)))

    def begin_run(self) -> None:
        self.ask("begin run")
        self.visits.clear()
        self.drill = None

    def may_raise(self, name: str) -> None:
        places: list[object] = [name]
        frame: Any = sys._getframe(1)
        while frame is not None and len(places) < SITE_DEPTH:
            places.append((frame.f_code.co_name, frame.f_lineno))
            frame = frame.f_back
        line = tuple(places)
        self.visits[line] = visit = min(self.visits.get(line, 0) + 1, SITES_ON_LINE)
        if (line, visit) not in self.drilled:
            self.check_not_caught()
            self.drilled.add((line, visit))
            self.drill = Drill(name)
            raise self.drill

    def check_not_caught(self) -> None:
        if self.drill is not None:
            self.refuse(f"try or with catches an error of {self.drill}, which arrays never raise;"
                        " test the argument with if instead")

    def absorbs(self, error: Exception) -> bool:
        """True for a drill and false for a refusal. Any other error is a reason for one."""
        if error is self.drill:
            return True
        if type(error) is TypeError and str(error).startswith("sleef.vectorize: "):
            return False
        self.check_not_caught()
        if isinstance(error, RecursionError):
            self.refuse("the depth of a recursion depends on the data; give it a fixed count")
        try:
            self.refuse(f"the function raises {type(error).__name__} ({error}) on some path;"
                        " an element cannot raise, so mend that or return math.nan there")
        except TypeError as refusal:
            raise refusal from error


def is_number(value: object) -> bool:
    return type(value) is Tracer or isinstance(value, (float, int, complex))


def operator(name: str) -> tuple[Function, Function]:
    def forward(self: Any, other: object) -> object:
        return self._trace.apply(name, self, other) if is_number(other) else NotImplemented

    def reflected(self: Any, other: object) -> object:
        return self._trace.apply(name, other, self) if is_number(other) else NotImplemented

    return forward, reflected


def comparison(name: str) -> Function:
    return lambda self, other: self._trace.decide(name, self, other) if is_number(other) else NotImplemented


def unary(name: str) -> Function:
    return lambda self: self._trace.apply(name, self)


def refusal(message: str) -> Function:
    return lambda self, *_: self._trace.refuse(message)


class Tracer:
    """Stands for one number of each element."""

    __slots__ = ("_trace", "_handle")

    def __init__(self, trace: Trace, handle: int) -> None:
        self._trace = trace
        self._handle = handle

    __add__, __radd__ = operator("+")
    __sub__, __rsub__ = operator("-")
    __mul__, __rmul__ = operator("*")
    __truediv__, __rtruediv__ = operator("/")
    __floordiv__, __rfloordiv__ = operator("//")
    __mod__, __rmod__ = operator("%")
    __pow__, __rpow__ = operator("**")

    __lt__ = comparison("<")
    __le__ = comparison("<=")
    __gt__ = comparison(">")
    __ge__ = comparison(">=")
    __eq__ = comparison("==")
    __ne__ = comparison("!=")

    __neg__ = unary("negate")
    __abs__ = unary("abs")
    __floor__ = unary("math.floor")
    __ceil__ = unary("math.ceil")
    __trunc__ = unary("math.trunc")

    __int__ = refusal("int() forces a value to an int; use math.trunc, math.floor or round")
    __index__ = refusal("a value is forced to an int, as an index or as the count of a loop; choose with if, and give"
                        " each loop a fixed count (a parameter is data: capture a count instead)")
    __float__ = __complex__ = refusal(
        "a value is handed to code that cannot be followed, such as NumPy, cmath, a % format, or a math that is"
        " imported inside the function; use only math and sleef, and import them outside the function")
    __getitem__ = __iter__ = refusal("indexing or iterating over an argument; the function takes one number from"
                                     " each array, so give it a parameter for each")
    __hash__ = refusal("a value is the key of a dict, a set or a cache; choose with if, and use no cache")
    __str__ = __format__ = refusal("a value is made into text, as for print or raise; leave that out, and return"
                                   " math.nan in place of raising")
    __and__ = __rand__ = __or__ = __ror__ = __xor__ = __rxor__ = __invert__ = refusal(
        "a bitwise operator forces a value to an int; use % and //")
    __lshift__ = __rlshift__ = __rshift__ = __rrshift__ = __and__

    def __pos__(self) -> object:
        return self

    def __divmod__(self, other: Any) -> object:
        return self // other, self % other

    def __rdivmod__(self, other: Any) -> object:
        return other // self, other % self

    def __round__(self, digits: object = None) -> object:
        if digits is None:
            return self._trace.apply("round", self)
        return self._trace.apply("round to digits", self, digits)

    def __bool__(self) -> bool:
        return self._trace.decide("is not zero", self)

    def is_integer(self) -> bool:
        return isinstance(self, int) or self._trace.decide("is_integer", self)

    def __repr__(self) -> str:
        return "<each element>"

    def __sleef_call__(self, native: object, *arguments: object) -> object:
        trace = self._trace
        return trace.tracer(trace.ask("inline", native, *trace.handles("a function of sleef", arguments)))

    conjugate = __pos__
    real = property(__pos__)

    # What isinstance goes by.
    __class__: Any = property(lambda self: int if self._trace.decide("is an integer", self) else float)


Trace, Tracer  # The value of this file.
