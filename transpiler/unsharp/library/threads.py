"""`Thread`, `Monitor`, `Interlocked`, `Parallel` and the simple signals."""

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.templates import py
from unsharp.flow.control.threads import uses_threads
from unsharp.lowering import interface
from unsharp.lowering.interface import LibraryCall, drop_token, ready
from unsharp.lowering.values.text import unspecified
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import INT, is_value_type

_WORLD = "world"


def seconds(call: LibraryCall, name: str) -> core.Expr:
    """An argument that is a `TimeSpan`, or a number of milliseconds."""
    value = call.value(name)
    match value:
        case core.Call(core.Global("timedelta"), [core.Keyword("seconds", amount)]):
            return amount
        case core.Call(core.Global("timedelta"), [core.Keyword("milliseconds", amount)]):
            value = amount
        case _ if call.type_of(name) != INT:
            return py("{span}.total_seconds()", span=value)
    if isinstance(value, core.Constant) and isinstance(value.value, int):
        is_whole = value.value % 1000 == 0
        return build.constant(value.value // 1000 if is_whole else value.value / 1000)
    return py("{milliseconds} / 1000", milliseconds=value)


thread = LibraryType("class System.Threading.Thread", "threading.Thread")
thread.add("Thread(ThreadStart start)", "threading.Thread(target={start})")
# Python's own calls take no room on the thread's stack.
thread.add("Thread(ThreadStart start, int maxStackSize)", "threading.Thread(target={start})")
thread.add("Thread(ParameterizedThreadStart start)", "ArgumentThread({start})")
thread.add("void Start(object? parameter)", "{self}.start({parameter})", changes=_WORLD)
thread.add("static void SpinWait(int iterations)", "sleep(0)")
thread.add("static void MemoryBarrier()", "None")
thread.add("static bool Yield()", "sleep(0)\nTrue", changes=_WORLD)
thread.add("void Start()", "{self}.start()", changes=_WORLD)
thread.add("void Join()", "{self}.join()", changes=_WORLD)
thread.add("bool IsAlive { get; }", "{self}.is_alive()", changes=_WORLD)
thread.add("bool IsBackground { get; set; }", "{self}.daemon")
thread.add("string? Name { get; set; }", "thread_name({self})", setter="{self}.name = {value}")


@thread.rule("int ManagedThreadId { get; }")
def _id(call: LibraryCall) -> str:
    unspecified.warn_of_thread_id(call.ctx, call.node)
    return "thread_id({self})"


thread.add("static Thread CurrentThread { get; }", "threading.current_thread()")


@thread.rule("static void Sleep(int timeout)", "static void Sleep(TimeSpan timeout)")
def _sleep(call: LibraryCall) -> core.Expr:
    return call.fill("sleep({timeout})", timeout=seconds(call, "timeout"))


def limit(call: LibraryCall) -> str:
    """The template of the argument `timeout` as Python's waits take it: None for no limit."""
    call.bind("timeout", given := seconds(call, "timeout"))
    if isinstance(given, core.Constant):
        return "None" if str(given.value).startswith("-") else "{timeout}"
    return "{timeout} if {timeout} >= 0 else None"


def add_timed(table: LibraryType, signature: str, template: str) -> None:
    """Its `%s` is a timeout: in the signature a parameter, and in the template the limit."""
    for type_ in ("int", "TimeSpan"):
        table.add(
            signature % f"{type_} timeout", lambda call: template % limit(call), changes=_WORLD
        )


add_timed(thread, "bool Join(%s)", "{self}.join(%s)\nnot {self}.is_alive()")

timeout = LibraryType("static class System.Threading.Timeout")
timeout.add("const int Infinite = -1", "-1")
timeout.add("static readonly TimeSpan InfiniteTimeSpan", "timedelta(milliseconds=-1)")

pool = LibraryType("static class System.Threading.ThreadPool")
pool.add(
    "static bool QueueUserWorkItem(WaitCallback callBack)",
    "threading.Thread(target={callBack}, args=[None], daemon=True).start()\nTrue",
    changes=_WORLD,
)
pool.add(
    "static bool QueueUserWorkItem(WaitCallback callBack, object? state)",
    "threading.Thread(target={callBack}, args=[{state}], daemon=True).start()\nTrue",
    changes=_WORLD,
)

volatile = LibraryType("static class System.Threading.Volatile")
for _type in ("bool", "int", "long"):
    volatile.add(f"static {_type} Read(in {_type} location)", "{location}", changes=_WORLD)
    volatile.add(f"static void Write(ref {_type} location, {_type} value)", "{location} = {value}")

lock = LibraryType("class System.Threading.Lock", "object")
lock.add("Lock()", "object()")
lock.add("void Enter()", "monitor_of({self}).acquire()", changes=_WORLD)
lock.add("void Exit()", "monitor_of({self}).release()", changes=_WORLD)
lock.add("bool TryEnter()", "monitor_of({self}).acquire(False)", changes=_WORLD)

monitor = LibraryType("static class System.Threading.Monitor")
monitor.add("static void Enter(object obj)", "monitor_of({obj}).acquire()")
monitor.add("static void Exit(object obj)", "monitor_of({obj}).release()")
monitor.add("static bool TryEnter(object obj)", "monitor_of({obj}).acquire(False)", changes=_WORLD)
monitor.add(
    "static void Enter(object obj, ref bool lockTaken)", "{lockTaken} = monitor_of({obj}).acquire()"
)
monitor.add(
    "static void TryEnter(object obj, ref bool lockTaken)",
    "{lockTaken} = monitor_of({obj}).acquire(False)",
)
_TRY_ENTER = "acquire_within(monitor_of({obj}), %s)"
add_timed(monitor, "static bool TryEnter(object obj, %s)", _TRY_ENTER)
add_timed(
    monitor,
    "static void TryEnter(object obj, %s, ref bool lockTaken)",
    f"{{lockTaken}} = {_TRY_ENTER}",
)
add_timed(monitor, "static bool Wait(object obj, %s)", "monitor_of({obj}).wait(%s)")
monitor.add("static bool Wait(object obj)", "monitor_of({obj}).wait()", changes=_WORLD)
# `threading` has no public way to ask this.
monitor.add("static bool IsEntered(object obj)", "monitor_of({obj})._is_owned()", changes=_WORLD)
monitor.add("static void Pulse(object obj)", "monitor_of({obj}).notify()")
monitor.add("static void PulseAll(object obj)", "monitor_of({obj}).notify_all()")

interlocked = LibraryType("static class System.Threading.Interlocked")
interlocked.add("static long Read(in long location)", "{location}", changes=_WORLD)
_EXCHANGES = {
    "Exchange": "previous = {location}\n{location} = {value}\nprevious",
    "CompareExchange": (
        "previous = {location}\nif previous == {comparand}:\n    {location} = {value}\nprevious"
    ),
}


@interlocked.rule(
    *(
        f"static {type_} {name}(ref {type_} location{more})".replace("$", type_)
        for type_ in ("int", "long")
        for name, more in (
            ("Increment", ""),
            ("Decrement", ""),
            ("Add", ", $ value"),
            ("Exchange", ", $ value"),
            ("CompareExchange", ", $ value, $ comparand"),
        )
    ),
    "static T Exchange<T>(ref T location, T value)",
    "static T CompareExchange<T>(ref T location, T value, T comparand)",
    changes=_WORLD,
)
def _atomically(call: LibraryCall) -> core.Expr:
    before: list[core.Stmt] = []
    others = [argument for name, argument in call.arguments.items() if name != "location"]
    place = interface.pin_place(call.ctx, call.arguments["location"], before, others)
    call.arguments["location"] = place
    for name in list(call.arguments)[1:]:
        call.bind(name, build.reusable(call.value(name), name, before))
    result = _exchanged(call) if call.member.name in _EXCHANGES else _added(call, place)
    if not call.ctx.fact(uses_threads):
        return build.sequence(before, result)
    steps: list[core.Stmt] = []
    if call.is_statement:
        steps, result = build.evaluate(result), build.constant(None)
    else:
        result = build.hold(result, "result", steps)
    return core.Sequence(
        [*before, core.With([core.WithItem(build.known("interlock"))], steps)], result
    )


def _exchanged(call: LibraryCall) -> core.Expr:
    is_by_identity = call.type_arguments and not is_value_type(call.type_arguments[0])
    steps = _EXCHANGES[call.member.name]
    return call.fill(steps.replace("==", "is") if is_by_identity else steps)


def _added(call: LibraryCall, place: bound.Expr) -> core.Expr:
    amount: bound.Expr = bound.Literal(type=place.type, constant=1)
    if "value" in call:
        amount = ready(call.value("value"), place.type)
    operator = "-" if call.member.name == "Decrement" else "+"
    total = bound.Binary(
        operator, bound.Placeholder(call, type=place.type), amount, type=place.type
    )
    update = bound.CompoundAssign(place, operator, call, total, type=place.type)
    if call.is_statement:
        return core.Sequence(call.ctx.effect(update), build.constant(None))
    return call.ctx.value(update)


# The loops run in order, which is one of the orders that .NET allows.
parallel = LibraryType("static class System.Threading.Tasks.Parallel")
for _options in ("", "ParallelOptions parallelOptions, "):
    parallel.add(
        "static ParallelLoopResult For(int fromInclusive, int toExclusive,"
        f" {_options}Action<int> body)",
        "for index in range({fromInclusive}, {toExclusive}):\n    {body}(index)",
        changes=_WORLD,
    )
    parallel.add(
        f"static ParallelLoopResult ForEach<T>(IEnumerable<T> source, {_options}Action<T> body)",
        "for item in {source}:\n    {body}(item)",
        changes=_WORLD,
    )
for _options in ("", "ParallelOptions parallelOptions, "):
    parallel.add(
        "static ParallelLoopResult For(long fromInclusive, long toExclusive,"
        f" {_options}Action<long> body)",
        "for index in range({fromInclusive}, {toExclusive}):\n    {body}(index)",
        changes=_WORLD,
    )
    for _head, _source, _item, _items in (
        ("For<TLocal>", "int low, int high", "int", "range({low}, {high})"),
        ("ForEach<T, TLocal>", "IEnumerable<T> source", "T", "{source}"),
    ):
        parallel.add(
            f"static ParallelLoopResult {_head.replace(', TLocal', '').removesuffix('<TLocal>')}"
            f"({_source}, {_options}Action<{_item}, ParallelLoopState> body)",
            f"run_loop({_items}, {{body}})",
            changes=_WORLD,
        )
        parallel.add(
            f"static ParallelLoopResult {_head}({_source}, {_options}Func<TLocal> start,"
            f" Func<{_item}, ParallelLoopState, TLocal, TLocal> body, Action<TLocal> finish)",
            f"fold_loop({_items}, {{start}}, {{body}}, {{finish}})",
            changes=_WORLD,
        )
loop_state = LibraryType("class System.Threading.Tasks.ParallelLoopState", "LoopState")
loop_state.add("void Stop()", "{self}.is_stopped = True")
loop_state.add("void Break()", "{self}.broken_at = {self}.iteration")
loop_state.add("bool IsStopped { get; }", "{self}.is_stopped")
loop_state.add("bool ShouldExitCurrentIteration { get; }", "{self}.is_stopped")
parallel.add(
    "static void Invoke(params Action[] actions)", "for action in {actions}:\n    action()"
)
parallel.add(
    "static Task ForEachAsync<TSource>(IEnumerable<TSource> source,"
    " Func<TSource, CancellationToken, ValueTask> body)",
    "when_all([{body}(item, Cancellation()) for item in {source}])",
    changes=_WORLD,
)
parallel.add(
    "static Task ForEachAsync<TSource>(IEnumerable<TSource> source,"
    " ParallelOptions parallelOptions, Func<TSource, CancellationToken, ValueTask> body)",
    "for_each_async({source}, {body}, {parallelOptions}.max_degree_of_parallelism)",
    changes=_WORLD,
)
options = LibraryType("class System.Threading.Tasks.ParallelOptions", hint="SimpleNamespace")
options.add("ParallelOptions()", "SimpleNamespace(max_degree_of_parallelism=-1)")
options.add("int MaxDegreeOfParallelism { get; set; }", "{self}.max_degree_of_parallelism")
loop_result = LibraryType("struct System.Threading.Tasks.ParallelLoopResult", "object")
# A loop whose body cannot end it gives None.
loop_result.add("bool IsCompleted { get; }", "{self} is None or {self}.is_completed")
loop_result.add("long? LowestBreakIteration { get; }", "{self} and {self}.broken_at")

semaphore = LibraryType("class System.Threading.SemaphoreSlim", "threading.Semaphore")
semaphore.add("SemaphoreSlim(int initialCount)", "threading.Semaphore({initialCount})")
semaphore.add(
    "SemaphoreSlim(int initialCount, int maxCount)", "threading.Semaphore({initialCount})"
)
semaphore.add("void Wait()", "{self}.acquire()", changes=_WORLD)
semaphore.add("void Dispose()", "pass")
# `threading` has no public way to read the count.
semaphore.add("int CurrentCount { get; }", "{self}._value", changes=_WORLD)


@semaphore.rule(
    "Task WaitAsync()", "Task WaitAsync(CancellationToken cancellationToken)", changes=_WORLD
)
def _wait_for_permit(call: LibraryCall) -> str:
    drop_token(call)
    return "finished_task() if {self}.acquire(False) else run_task({self}.acquire)"


@semaphore.rule(
    *(
        f"{head}({type_} timeout)"
        for head in ("bool Wait", "Task<bool> WaitAsync")
        for type_ in ("int", "TimeSpan")
    ),
    changes=_WORLD,
)
def _wait_for_a_time(call: LibraryCall) -> str:
    wait = f"{{self}}.acquire(timeout={limit(call)})"
    if call.member.name == "Wait":
        return wait
    return f"finished_task(True) if {{self}}.acquire(False) else run_task(lambda: {wait})"


@semaphore.rule("int Release()", "int Release(int releaseCount)", changes=_WORLD)
def _release(call: LibraryCall) -> str:
    release = f"{{self}}.release({'{releaseCount}' * ('releaseCount' in call)})"
    if not call.is_statement:
        return f"previous = {{self}}._value\n{release}\nprevious"
    return release


signal = LibraryType("class System.Threading.ManualResetEventSlim", "threading.Event")


@signal.rule("ManualResetEventSlim()", "ManualResetEventSlim(bool initialState)")
def _new_signal(call: LibraryCall) -> str:
    if "initialState" not in call or call.constant("initialState") is False:
        return "threading.Event()"
    return "signal = threading.Event()\nif {initialState}:\n    signal.set()\nsignal"


signal.add("bool IsSet { get; }", "{self}.is_set()", changes=_WORLD)
signal.add("void Set()", "{self}.set()", changes=_WORLD)
signal.add("void Reset()", "{self}.clear()", changes=_WORLD)
signal.add("void Wait()", "{self}.wait()", changes=_WORLD)

# A semaphore that holds at most one permit lets one waiter through for each `Set`.
turnstile = LibraryType("class System.Threading.AutoResetEvent", "threading.Semaphore")
turnstile.add("AutoResetEvent(bool initialState)", "threading.Semaphore(int({initialState}))")
turnstile.add("bool Set()", "{self}.acquire(False)\n{self}.release()\nTrue", changes=_WORLD)
turnstile.add("bool WaitOne()", "{self}.acquire()", changes=_WORLD)

gate = LibraryType("class System.Threading.ManualResetEvent", "threading.Event")
gate.add("ManualResetEvent(bool initialState)", _new_signal)
gate.add("bool Set()", "{self}.set()\nTrue", changes=_WORLD)
gate.add("bool Reset()", "{self}.clear()\nTrue", changes=_WORLD)
gate.add("bool WaitOne()", "{self}.wait()", changes=_WORLD)

mutex = LibraryType("class System.Threading.Mutex", "threading.RLock")
mutex.add("Mutex()", "threading.RLock()")
mutex.add("bool WaitOne()", "{self}.acquire()", changes=_WORLD)
mutex.add("void ReleaseMutex()", "{self}.release()", changes=_WORLD)

add_timed(signal, "bool Wait(%s)", "{self}.wait(%s)")
add_timed(gate, "bool WaitOne(%s)", "{self}.wait(%s)")
add_timed(turnstile, "bool WaitOne(%s)", "{self}.acquire(timeout=%s)")
add_timed(mutex, "bool WaitOne(%s)", "acquire_within({self}, %s)")
turnstile.add("bool Reset()", "{self}.acquire(False)\nTrue", changes=_WORLD)
for _table in (signal, gate, turnstile, mutex):
    _table.add("void Dispose()", "pass")

countdown = LibraryType("class System.Threading.CountdownEvent", "Countdown")
for _signature, _python in {
    "CountdownEvent(int initialCount)": "Countdown({initialCount})",
    "int InitialCount { get; }": "{self}.initial_count",
    "int CurrentCount { get; }": "{self}.count",
    "bool IsSet { get; }": "{self}.count == 0",
    "bool Signal()": "{self}.change(-1)",
    "bool Signal(int signalCount)": "{self}.change(-{signalCount})",
    "void AddCount()": "{self}.change(1)",
    "void AddCount(int signalCount)": "{self}.change({signalCount})",
    "void Reset()": "{self}.reset({self}.initial_count)",
    "void Reset(int count)": "{self}.reset({count})",
    "void Wait()": "{self}.wait()",
    "void Dispose()": "pass",
}.items():
    countdown.add(_signature, _python, changes=_WORLD)
add_timed(countdown, "bool Wait(%s)", "{self}.wait(%s)")
