from collections import deque
from collections.abc import Callable

from unsharp_support import (
    INT32_MAX,
    ArgumentError,
    ArgumentOutOfRangeError,
    InvalidOperationError,
    LinkedList,
    add_new,
    array_size,
    checked_count,
    checked_index,
    checked_int32,
    checked_part,
    checked_slice,
    element_at,
    error_class,
    error_message,
    first,
    list_index,
    non_empty,
    to_dict,
    type_name,
)


def attempt(action: Callable[[], None]) -> None:
    try:
        action()
        print("fine")
    except Exception as e:
        if not isinstance(e, ArgumentError) or error_class(e) is not ArgumentError:
            print(type_name(error_class(e)))
        elif isinstance(e, ArgumentError):
            print("bad argument")
        else:
            raise


def describe(action: Callable[[], None]) -> None:
    try:
        action()
    except InvalidOperationError as e:
        print(e)
    except ArgumentOutOfRangeError as e:
        print(e)
    except IndexError as e:
        print(error_message(e))
    except OverflowError as e:
        print(e)
    except ArgumentError as e:
        print(e)


minus_one, zero = -1, 0
array = [1, 2, 3]
items = list(array)


def action() -> None:
    array[checked_index(minus_one)] = 5


describe(action)
describe(lambda: print(array[checked_index(len(array) - zero)]))
describe(lambda: print(items[list_index(items, minus_one)]))
describe(lambda: items.insert(list_index(items, 4, inserting=True), 0))


def other_action() -> None:
    del items[list_index(items, minus_one)]


describe(other_action)
describe(lambda: print(len([0] * array_size(minus_one))))
describe(lambda: non_empty(deque(), "Queue empty.").popleft())
describe(lambda: non_empty([], "Stack empty.")[-1])


def next_action() -> None:
    items = LinkedList()
    items.unlink(items.first)


describe(next_action)


def inner_action() -> None:
    items = {}
    add_new(items, 1, 1)
    add_new(items, 1, 2)
    items.clear()


describe(inner_action)
describe(lambda: to_dict((n % 2, n) for n in array))
describe(lambda: checked_int32(sum(INT32_MAX for _ in array)))
describe(lambda: first((n for n in reversed(array) if n > 3), matching=True))
attempt(lambda: print(len(array[checked_slice(array, 2, 1)])))
attempt(lambda: print(len(array[checked_slice(array, 0, 4)])))
attempt(lambda: items[checked_part(items, 2, 2)])


def new_action() -> None:
    del items[checked_part(items, minus_one, 1)]


attempt(new_action)


def extra_action() -> None:
    array[checked_part(array, 1, len(items))] = items


attempt(extra_action)
attempt(lambda: list(range(checked_count(minus_one))))
attempt(lambda: element_at((n for n in array if n > 1), 2))
attempt(lambda: items.insert(list_index(items, 3, inserting=True), 4))
