"""`Channel<T>` and `BlockingCollection<T>`. A channel is its own reader and writer."""

from unsharp.core import nodes as core
from unsharp.library.collections.operands import keep, keeping
from unsharp.lowering.interface import LibraryCall, drop_token, may_differ
from unsharp.lowering.values import defaults
from unsharp.model import bound
from unsharp.model.catalog import LibraryType, Translation

_SPACE = "System.Threading.Channels"
_TOKEN = "CancellationToken cancellationToken = default"
_WORLD = "world"


def _table(name: str) -> LibraryType:
    return LibraryType(f"class {name}", "Channel", "Channel[{T}]")


def _cancelable(template: str) -> Translation:
    def rule(call: LibraryCall) -> str:
        if "item" in call:
            keep(call, "item")
        drop_token(call)
        return template

    return rule


def _try_read(call: LibraryCall) -> core.Expr:
    default = defaults.default_value(call.ctx, call.type_argument("T"))
    return call.fill("found, {item} = {self}.try_read({default})\nfound", default=default)


factory = LibraryType(f"static class {_SPACE}.Channel")
factory.add("static Channel<T> CreateUnbounded<T>()", "Channel()")
factory.add("static Channel<T> CreateBounded<T>(int capacity)", "Channel({capacity})")

channel = _table(f"{_SPACE}.Channel<T>")
channel.add("ChannelReader<T> Reader { get; }", "{self}")
channel.add("ChannelWriter<T> Writer { get; }", "{self}")

writer = _table(f"{_SPACE}.ChannelWriter<T>")
writer.add("bool TryWrite(T item)", keeping("{self}.try_write({item})", "item"), changes=_WORLD)
writer.add(
    f"ValueTask WriteAsync(T item, {_TOKEN})", _cancelable("{self}.write({item})"), changes=_WORLD
)


@writer.rule(
    "void Complete(Exception error = null)",
    "bool TryComplete(Exception error = null)",
    changes=_WORLD,
)
def _complete(call: LibraryCall) -> str:
    if not bound.is_null(call.argument("error")):
        may_differ(call.ctx, call.node.span, "completing with an error", "readers do not see it")
    return "{self}.close()"


reader = _table(f"{_SPACE}.ChannelReader<T>")
reader.add("bool TryRead(out T item)", _try_read, changes=_WORLD)
reader.add("int Count { get; }", "len({self}.items)", changes=_WORLD)
reader.add("Task Completion { get; }", "{self}.completion")
for _head, _python in {
    "ValueTask<T> ReadAsync": "{self}.read()",
    "ValueTask<bool> WaitToReadAsync": "{self}.wait_to_read()",
    "IAsyncEnumerable<T> ReadAllAsync": "{self}",
}.items():
    reader.add(f"{_head}({_TOKEN})", _cancelable(_python), changes=_WORLD)

blocking = _table("System.Collections.Concurrent.BlockingCollection<T>")
blocking.add("BlockingCollection()", "Channel()")
blocking.add("BlockingCollection(int boundedCapacity)", "Channel({boundedCapacity})")
blocking.add("void Add(T item)", keeping("{self}.write({item}).result()", "item"), changes=_WORLD)
blocking.add("bool TryAdd(T item)", keeping("{self}.try_write({item})", "item"), changes=_WORLD)
blocking.add("bool TryTake(out T item)", _try_read, changes=_WORLD)
blocking.add("void Dispose()", "pass")
for _signature, _python in {
    "T Take()": "{self}.read().result()",
    "void CompleteAdding()": "{self}.close()",
    "IEnumerable<T> GetConsumingEnumerable()": "{self}.consume()",
    "int Count { get; }": "len({self}.items)",
    "bool IsAddingCompleted { get; }": "{self}.is_closed",
    "bool IsCompleted { get; }": "{self}.completion.done()",
}.items():
    blocking.add(_signature, _python, changes=_WORLD)
