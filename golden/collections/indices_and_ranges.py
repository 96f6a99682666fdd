from unsharp_support import Index, IndexRange, checked_index, checked_slice


class Ring:
    def __init__(self) -> None:
        self._slots = [0] * 4

    @property
    def length(self) -> int:
        return len(self._slots)

    def __getitem__(self, index: int) -> int:
        if index < 0:
            raise IndexError(index)
        return self._slots[index]

    def __setitem__(self, index: int, value: int) -> None:
        self._slots[checked_index(index)] = value

    def slice(self, start: int, length: int) -> str:
        return f"{length} from {start}"


def ends(text: str, count: int) -> str:
    return f"{text[: len(text) - count]}|{text[len(text) - count :]}"


digits = [0, 1, 2, 3, 4, 5]
print(
    f"{digits[-1]} {''.join(map(str, digits[1:-1]))} {''.join(map(str, digits[:]))} "
    f"{len(digits[len(digits) :])}"
)
# `^0` is the end, where Python's `-0` is the start.
print(f"{ends('abcd', 1)} {ends('abcd', 0)}")

last = Index(1, from_end=True)
second = Index(1)
inner = IndexRange(second, last)
digits[checked_index(last.offset(len(digits)))] = 9
print(
    f"{digits[checked_index(last.offset(len(digits)))]} "
    f"{''.join(map(str, digits[checked_slice(digits, inner.start.offset(len(digits)), inner.end.offset(len(digits)))]))} "
    f"{'abcd'[checked_slice('abcd', inner.start.offset(len('abcd')), inner.end.offset(len('abcd')))]} "
    f"{last} {inner} {second}{inner}"
)
start, stop = inner.start.offset(6), inner.end.offset(6)
checked_slice(range(6), start, stop)
print(
    f"{last.value} {last.from_end} {last.offset(6)} {inner.start} {inner.end} "
    f"{(start, stop - start)}"
)
print(
    f"{digits[checked_index(Index(2, True).offset(len(digits)))]} "
    f"{digits[checked_index(Index(2).offset(len(digits)))]} "
    f"{digits[checked_index(Index(3, from_end=True).offset(len(digits)))]}"
)
span = IndexRange(Index(0), Index(0, from_end=True))
range_ = IndexRange(Index(1), Index(3))
print(
    f"{len(digits[checked_slice(digits, span.start.offset(len(digits)), span.end.offset(len(digits)))])} "
    f"{len(digits[checked_slice(digits, range_.start.offset(len(digits)), range_.end.offset(len(digits)))])}"
)

ring = Ring()
ring[ring.length - 2] = 7
print(
    f"{ring[ring.length - 2]} {ring.slice(1, ring.length - 2)} "
    f"{ring.slice(0, ring.length)}"
)
