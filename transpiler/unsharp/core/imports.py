"""Where the names that generated code uses come from."""

import builtins

from unsharp.core import nodes as core

SUPPORT = "unsharp_support"

_MODULES = """
    asyncio base64 bisect calendar cmath codecs ctypes decimal functools gc getpass hashlib heapq
    hmac html inspect io itertools json locale logging math operator os platform random re secrets
    shutil socket statistics string struct sys tempfile textwrap threading traceback unicodedata
    uuid warnings weakref
    ipaddress subprocess zipfile zlib
    httpx pytest regex
"""
_FROM = {
    "abc": "ABC ABCMeta abstractmethod",
    "collections": "ChainMap Counter OrderedDict defaultdict deque",
    "collections.abc": """AsyncGenerator AsyncIterable AsyncIterator Awaitable Callable Collection
        Coroutine Generator Hashable Iterable Iterator Mapping MutableMapping MutableSequence
        MutableSet Sequence Set Sized""",
    "contextlib": """AbstractAsyncContextManager AbstractContextManager AsyncExitStack ExitStack
        aclosing closing nullcontext suppress""",
    "copy": "copy deepcopy",
    "dataclasses": "KW_ONLY InitVar astuple dataclass field fields replace",
    "datetime": "UTC date datetime time timedelta timezone tzinfo",
    "decimal": """Decimal InvalidOperation ROUND_CEILING ROUND_DOWN ROUND_FLOOR ROUND_HALF_EVEN
        ROUND_HALF_UP ROUND_UP""",
    "enum": "Enum Flag IntEnum IntFlag auto",
    "fractions": "Fraction",
    "functools": "cache cached_property cmp_to_key partial reduce total_ordering",
    "http": "HTTPStatus",
    "io": "BytesIO StringIO",
    "itertools": "accumulate chain dropwhile groupby islice pairwise repeat takewhile zip_longest",
    "operator": "attrgetter itemgetter",
    "pathlib": "Path",
    "time": "monotonic_ns perf_counter_ns sleep",  # The name `time` is that of the class.
    "types": "MappingProxyType MethodType SimpleNamespace TracebackType",
    "typing": """TYPE_CHECKING Any BinaryIO ClassVar Final Generic Literal NamedTuple NoReturn
        Protocol Self TextIO TypeAlias TypeVar cast overload runtime_checkable Annotated""",
    "unittest.mock": "ANY",
    "urllib.parse": "quote unquote unquote_plus",
    "zoneinfo": "ZoneInfo",
}
_ORIGINS = {
    **dict.fromkeys(vars(builtins).keys() - {"exit", "quit", "help", "copyright"}, "builtins"),
    **dict.fromkeys(_MODULES.split(), ""),
    **{name: module for module, names in _FROM.items() for name in names.split()},
}


def resolve(name: str) -> core.Global:
    """Any name that is neither a built-in nor listed here is taken from the support package."""
    return core.Global(name, _ORIGINS.get(name, SUPPORT))
