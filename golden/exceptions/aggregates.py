from unsharp_support import (
    AggregateError,
    FormatError,
    caused_by,
    error_message,
    error_text,
)

first = FormatError("first")
inner = AggregateError([first, Exception("second")])
outer = AggregateError([inner], "Batch failed.")
print(outer)
print(len(outer.flatten().inner_exceptions))
items = [first]
print(error_message(AggregateError(items).__cause__))
print(AggregateError(items, "Listed."))
# TODO: the text of an exception may behave differently in Python: it has no stack trace
print(error_text(caused_by(Exception("outer"), first)))
