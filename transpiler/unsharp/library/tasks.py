"""`Task`, `ValueTask` and cancellation.

While every task is awaited at once, they are asyncio's coroutines. Otherwise they are the support
package's, which start when they are made.
"""

from dataclasses import replace

from unsharp.core import build
from unsharp.core import nodes as core
from unsharp.core.spelling import upper_case
from unsharp.library.threads import seconds
from unsharp.lowering.exception_kinds import KINDS
from unsharp.lowering.interface import LibraryCall, drop_token, may_differ
from unsharp.lowering.values import exceptions
from unsharp.model import bound
from unsharp.model.catalog import LibraryType
from unsharp.model.types import is_named
from unsharp.representation.tasks import is_task, needs_started_tasks

_TASKS = "System.Threading.Tasks"
_TOKEN = "System.Threading.CancellationToken"
_TIMEOUT = "System.TimeoutException"
_WORLD = "world"

task = LibraryType(f"class {_TASKS}.Task : IDisposable", "Task", "Task[Any]")
valued = LibraryType(f"class {_TASKS}.Task<TResult> : Task", "Task", "Task[{TResult}]")
value_task = LibraryType(f"struct {_TASKS}.ValueTask", "Task", "Task[Any]", "finished_task()")
valued_value_task = LibraryType(
    f"struct {_TASKS}.ValueTask<TResult>", "Task", "Task[{TResult}]", "finished_task()"
)


def _is_plain(call: LibraryCall) -> bool:
    return not call.ctx.fact(needs_started_tasks)


def _with_token(call: LibraryCall, function: str, first: str) -> str:
    token = ", {cancellationToken}" if "cancellationToken" in call else ""
    return f"{function}({first}{token})"


@task.rule(
    "static Task Delay(int delay)",
    "static Task Delay(TimeSpan delay)",
    "static Task Delay(int delay, CancellationToken cancellationToken)",
    "static Task Delay(TimeSpan delay, CancellationToken cancellationToken)",
    changes=_WORLD,
)
def _delay(call: LibraryCall) -> str:
    call.bind("delay", seconds(call, "delay"))
    return _with_token(call, "asyncio.sleep" if _is_plain(call) else "delay", "{delay}")


@task.rule("static YieldAwaitable Yield()", changes=_WORLD)
def _yield(call: LibraryCall) -> str:
    return "asyncio.sleep(0)" if _is_plain(call) else "delay(0.001)"


@task.rule(
    "static Task Run(Action action)",
    "static Task Run(Func<Task> action)",
    "static Task<TResult> Run<TResult>(Func<TResult> action)",
    "static Task<TResult> Run<TResult>(Func<Task<TResult>> action)",
    "static Task Run(Action action, CancellationToken cancellationToken)",
    "static Task Run(Func<Task> action, CancellationToken cancellationToken)",
    "static Task<TResult> Run<TResult>(Func<TResult> action, CancellationToken cancellationToken)",
    "static Task<TResult> Run<TResult>(Func<Task<TResult>> action,"
    " CancellationToken cancellationToken)",
    changes=_WORLD,
)
def _run(call: LibraryCall) -> str:
    if not _is_plain(call):
        return _with_token(call, "run_task", "{action}")
    is_async = any(map(is_task, getattr(call.type_of("action"), "arguments", ())))
    return "{action}()" if is_async else "asyncio.to_thread({action})"


for _name, _function, _result, _valued_result in (
    ("WhenAll", "when_all", "Task", "Task<TResult[]>"),
    ("WhenAny", "when_any", "Task<Task>", "Task<Task<TResult>>"),
):
    for _tasks in ("params {}[] tasks", "IEnumerable<{}> tasks"):
        for _signature in (
            f"static {_result} {_name}({_tasks.format('Task')})",
            f"static {_valued_result} {_name}<TResult>({_tasks.format('Task<TResult>')})",
        ):
            task.add(_signature, f"{_function}({{tasks}})", changes=_WORLD)

task.add("static void WaitAll(params Task[] tasks)", "when_all({tasks}).wait()")
task.add(
    "static int WaitAny(params Task[] tasks)",
    "{tasks}.index(when_any({tasks}).result())",
    changes=_WORLD,
)
task.add("static Task CompletedTask { get; }", "finished_task()")
task.add("static Task<TResult> FromResult<TResult>(TResult result)", "finished_task({result})")
task.add("static Task FromException(Exception exception)", "finished_task(errors=[{exception}])")
task.add(
    "static Task<TResult> FromException<TResult>(Exception exception)",
    "finished_task(errors=[{exception}])",
)
task.add("bool IsCompleted { get; }", "{self}.done()", changes=_WORLD)
task.add("bool IsFaulted { get; }", "{self}.status is TaskStatus.FAULTED", changes=_WORLD)
task.add("bool IsCanceled { get; }", "{self}.status is TaskStatus.CANCELED", changes=_WORLD)
task.add(
    "bool IsCompletedSuccessfully { get; }",
    "{self}.status is TaskStatus.RAN_TO_COMPLETION",
    changes=_WORLD,
)
task.add("AggregateException? Exception { get; }", "{self}.failure", changes=_WORLD)
task.add("TaskStatus Status { get; }", "{self}.status", changes=_WORLD)
task.add("static TaskFactory Factory { get; }", "None")
task.add("TaskAwaiter GetAwaiter()", "{self}")
task.add("ConfiguredTaskAwaitable ConfigureAwait(bool continueOnCapturedContext)", "{self}")


@task.rule(
    "static void WaitAll(IEnumerable<Task> tasks, CancellationToken cancellationToken = default)"
)
def _wait_for_all(call: LibraryCall) -> str:
    drop_token(call)
    return "when_all({tasks}).wait()"


@task.rule("bool Wait(int timeout)", "bool Wait(TimeSpan timeout)", changes=_WORLD)
def _wait_for(call: LibraryCall) -> core.Expr:
    return call.fill("{self}.finishes_within({timeout})", timeout=seconds(call, "timeout"))


@task.rule("Task WaitAsync(TimeSpan timeout)", changes=_WORLD)
@valued.rule("Task<TResult> WaitAsync(TimeSpan timeout)", changes=_WORLD)
def _wait_at_most(call: LibraryCall) -> core.Expr:
    timed_out = build.constant(KINDS[_TIMEOUT].message)
    error = core.Call(exceptions.raised_class(call.ctx, _TIMEOUT), [timed_out], core.Effect.NONE)
    template = "{self}.within({timeout}, {error})"
    return call.fill(template, timeout=seconds(call, "timeout"), error=error)


task.add(
    "static IAsyncEnumerable<Task<TResult>> WhenEach<TResult>(IEnumerable<Task<TResult>> tasks)",
    "when_each({tasks})",
    changes=_WORLD,
)
for _tasks in ("IEnumerable<Task> tasks", "params Task[] tasks"):
    task.add(
        f"static IAsyncEnumerable<Task> WhenEach({_tasks})", "when_each({tasks})", changes=_WORLD
    )
scheduler = LibraryType(f"abstract class {_TASKS}.TaskScheduler", hint="None")
for _name in ("Default", "Current"):
    scheduler.add(f"static TaskScheduler {_name} {{ get; }}", "None")
valued.add("TaskAwaiter<TResult> GetAwaiter()", "{self}")
valued.add(
    "ConfiguredTaskAwaitable<TResult> ConfigureAwait(bool continueOnCapturedContext)", "{self}"
)
for _table, _type in ((task, "Task"), (valued, "Task<TResult>")):
    for _signature in (
        f"Task ContinueWith(Action<{_type}> continuation)",
        f"Task<TNew> ContinueWith<TNew>(Func<{_type}, TNew> continuation)",
    ):
        _table.add(_signature, "{self}.continue_with({continuation})", changes=_WORLD)
        _table.add(
            f"{_signature[:-1]}, TaskContinuationOptions options)",
            "{self}.continue_with({continuation}, {options})",
            changes=_WORLD,
        )
        _table.add(
            _signature.replace(f"<{_type}", f"<{_type}, object?", 1)[:-1] + ", object? state)",
            "state = {state}\n{self}.continue_with(lambda done: {continuation}(done, state))",
            changes=_WORLD,
        )
        _table.add(
            _signature.replace(f"<{_type}", f"<{_type}, object?", 1)[:-1]
            + ", object? state, TaskContinuationOptions continuationOptions)",
            "state = {state}\n"
            "{self}.continue_with(lambda done: {continuation}(done, state), {continuationOptions})",
            changes=_WORLD,
        )
    _table.add(
        f"{_type} WaitAsync(CancellationToken cancellationToken)",
        "{self}.unless_canceled({cancellationToken})",
        changes=_WORLD,
    )

value_task.add("static ValueTask CompletedTask { get; }", "finished_task()")
value_task.add(
    "static ValueTask<TResult> FromResult<TResult>(TResult result)", "finished_task({result})"
)
value_task.add("Task AsTask()", "{self}")
value_task.add("ValueTask(Task task)", "{task}")
value_task.add("bool IsCompleted { get; }", "{self}.done()", changes=_WORLD)
for _table, _result in ((value_task, ""), (valued_value_task, "<TResult>")):
    _table.add(
        f"ConfiguredValueTaskAwaitable{_result} ConfigureAwait(bool continueOnCapturedContext)",
        "{self}",
    )
    _table.add(
        "bool IsCompletedSuccessfully { get; }",
        "{self}.status is TaskStatus.RAN_TO_COMPLETION",
        changes=_WORLD,
    )
valued_value_task.add("ValueTask(TResult result)", "finished_task({result})")
valued_value_task.add("ValueTask(Task<TResult> task)", "{task}")
valued_value_task.add("bool IsCompleted { get; }", "{self}.done()", changes=_WORLD)
valued_value_task.add("Task<TResult> AsTask()", "{self}")
valued_value_task.add("TResult Result { get; }", "{self}.result()", changes=_WORLD)

status = LibraryType(f"enum {_TASKS}.TaskStatus", "TaskStatus")
for _name, _number in (
    ("Created", 0),
    ("WaitingForActivation", 1),
    ("WaitingToRun", 2),
    ("Running", 3),
    ("RanToCompletion", 5),
    ("Canceled", 6),
    ("Faulted", 7),
):
    status.add(f"{_name} = {_number}", f"TaskStatus.{upper_case(_name)}")

factory = LibraryType(f"class {_TASKS}.TaskFactory", "object")


def _work(call: LibraryCall) -> str:
    options = ", {state}" * ("state" in call) + ", token={cancellationToken}" * (
        "cancellationToken" in call
    )
    if call.member.name == ".ctor":
        return f"WorkTask({{work}}{options})"
    return f"WorkTask({{work}}{options}).start()" if options else "run_task({work})"


for _token in ("", ", CancellationToken cancellationToken"):
    for _action, _function, _state in (
        ("Action", "Func<TResult>", ""),
        ("Action<object?>", "Func<object?, TResult>", ", object? state"),
    ):
        _rest = f"work{_state}{_token})"
        task.add(f"Task({_action} {_rest}", _work, changes=_WORLD)
        valued.add(f"Task({_function} {_rest}", _work, changes=_WORLD)
        factory.add(f"Task StartNew({_action} {_rest}", _work, changes=_WORLD)
        factory.add(f"Task<TResult> StartNew<TResult>({_function} {_rest}", _work, changes=_WORLD)
for _head, _rank, _given in (("All", "[]", "tasks"), ("Any", "", "done.result()")):
    _when = f"tasks = {{tasks}}\nwhen_{_head.lower()}(tasks)"
    for _form in (
        "Task ContinueWhen{0}(Task[] tasks, Action<Task{1}> action)",
        "Task ContinueWhen{0}<T>(Task<T>[] tasks, Action<Task<T>{1}> action)",
        "Task<R> ContinueWhen{0}<R>(Task[] tasks, Func<Task{1}, R> action)",
        "Task<R> ContinueWhen{0}<T, R>(Task<T>[] tasks, Func<Task<T>{1}, R> action)",
    ):
        factory.add(
            _form.format(_head, _rank),
            f"{_when}.continue_with(lambda done: {{action}}({_given}))",
            changes=_WORLD,
        )
task.add("void Start()", "{self}.start()", changes=_WORLD)
task.add("void RunSynchronously()", "{self}.start(is_synchronous=True)", changes=_WORLD)
task.add("void Dispose()", "pass")
task.add("int Id { get; }", "{self}.id", changes=_WORLD)
task.add("static int? CurrentId { get; }", "current_task_id()", changes=_WORLD)
task.add("object? AsyncState { get; }", "{self}.state")
for _head in ("Task FromCanceled", "Task<TResult> FromCanceled<TResult>"):
    task.add(
        f"static {_head}(CancellationToken cancellationToken)",
        'finished_task(errors=[TaskCanceledError("A task was canceled.")])',
    )


@task.rule(
    *(
        f"static {head}(Task[] tasks, {type_} timeout)"
        for head in ("bool WaitAll", "int WaitAny")
        for type_ in ("int", "TimeSpan")
    ),
    changes=_WORLD,
)
def _wait_for_several(call: LibraryCall) -> str:
    call.bind("timeout", seconds(call, "timeout"))
    if call.member.name == "WaitAny":
        return "first_finished({tasks}, {timeout})"
    return "when_all({tasks}).finishes_within({timeout})"


_SERVICES = "System.Runtime.CompilerServices"
awaiter = LibraryType(f"struct {_SERVICES}.TaskAwaiter", "Task", "Task[Any]")
valued_awaiter = LibraryType(f"struct {_SERVICES}.TaskAwaiter<TResult>", "Task", "Task[{TResult}]")


@task.rule("void Wait()", changes=_WORLD)
@valued.rule("TResult Result { get; }", changes=_WORLD)
@awaiter.rule("void GetResult()", changes=_WORLD)
@valued_awaiter.rule("TResult GetResult()", changes=_WORLD)
def _block(call: LibraryCall) -> str:
    if _is_plain(call):
        return "asyncio.run({self})"
    return "{self}.result()" if call.member.name == "GetResult" else "{self}.wait()"


AWAITABLES = [
    LibraryType(f"struct {_SERVICES}.ConfiguredValueTaskAwaitable", "Task", "Task[Any]"),
    LibraryType(
        f"struct {_SERVICES}.ConfiguredValueTaskAwaitable<TResult>", "Task", "Task[{TResult}]"
    ),
    LibraryType(f"struct {_SERVICES}.YieldAwaitable", "Task", "Task[None]"),
    LibraryType(f"struct {_SERVICES}.ConfiguredTaskAwaitable", "Task", "Task[Any]"),
    LibraryType(f"struct {_SERVICES}.ConfiguredTaskAwaitable<TResult>", "Task", "Task[{TResult}]"),
]

completion = LibraryType(f"class {_TASKS}.TaskCompletionSource<TResult>", "Task", "Task[{TResult}]")
completion.add("TaskCompletionSource()", "Task()")
completion.add("Task<TResult> Task { get; }", "{self}")
completion.add("void SetResult(TResult result)", "{self}.set_result({result})", changes=_WORLD)
completion.add("bool TrySetResult(TResult result)", "{self}.finish({result})", changes=_WORLD)
bare_completion = LibraryType(f"class {_TASKS}.TaskCompletionSource", "Task", "Task[None]")
bare_completion.add("TaskCompletionSource()", "Task()")
bare_completion.add("Task Task { get; }", "{self}")
bare_completion.add("void SetResult()", "{self}.set_result(None)", changes=_WORLD)
bare_completion.add("bool TrySetResult()", "{self}.finish()", changes=_WORLD)
for _table in (completion, bare_completion):
    for _signature, _error in (
        ("void SetException(Exception exception)", "{exception}"),
        ("void SetCanceled()", 'TaskCanceledError("A task was canceled.")'),
    ):
        for _form in (_signature, _signature.replace("void ", "bool Try")):
            _table.add(_form, f"{{self}}.finish(errors=[{_error}])", changes=_WORLD)

source = LibraryType("class System.Threading.CancellationTokenSource : IDisposable", "Cancellation")
source.add("CancellationTokenSource()", "Cancellation()")
source.add("CancellationToken Token { get; }", "{self}")
source.add("bool IsCancellationRequested { get; }", "{self}.is_requested", changes=_WORLD)
source.add("void Cancel()", "{self}.cancel()", changes=_WORLD)
source.add("Task CancelAsync()", "finished_task({self}.cancel())", changes=_WORLD)
source.add("void Dispose()", "pass")
source.add(
    "static CancellationTokenSource CreateLinkedTokenSource(params CancellationToken[] tokens)",
    "linked = Cancellation()\nfor token in {tokens}: token.register(linked.cancel)\nlinked",
    changes=_WORLD,
)


@source.rule(
    "CancellationTokenSource(int delay)",
    "CancellationTokenSource(TimeSpan delay)",
    "void CancelAfter(int delay)",
    "void CancelAfter(TimeSpan delay)",
    changes=_WORLD,
)
def _cancel_later(call: LibraryCall) -> str:
    call.bind("delay", seconds(call, "delay"))
    return "{self}.cancel_after({delay})" if "self" in call else "Cancellation({delay})"


token = LibraryType(
    "struct System.Threading.CancellationToken", "Cancellation", default="Cancellation()"
)
token.add("static CancellationToken None { get; }", "Cancellation()")
token.add("bool IsCancellationRequested { get; }", "{self}.is_requested", changes=_WORLD)
token.add("void ThrowIfCancellationRequested()", "{self}.raise_if_requested()", changes=_WORLD)
token.add(
    "CancellationTokenRegistration Register(Action callback)",
    "{self}.register({callback})",
    changes=_WORLD,
)
registration = LibraryType("struct System.Threading.CancellationTokenRegistration", "object")

stream = LibraryType(
    "interface System.Collections.Generic.IAsyncEnumerable<out T>",
    "AsyncIterable",
    "AsyncIterable[{T}]",
)
streams = LibraryType(f"static class {_TASKS}.TaskAsyncEnumerableExtensions")
cancelable = LibraryType(
    f"struct {_SERVICES}.ConfiguredCancelableAsyncEnumerable<T> : IAsyncEnumerable<T>",
    "AsyncIterable",
    "AsyncIterable[{T}]",
)


@streams.rule(
    "static ConfiguredCancelableAsyncEnumerable<T> WithCancellation<T>("
    "this IAsyncEnumerable<T> source, CancellationToken cancellationToken)"
)
def _with_cancellation(call: LibraryCall) -> core.Expr | str:
    """The token reaches an iterator through its parameter, so that is where it is passed."""
    made = call.argument("source")
    if isinstance(made, bound.Call) and made.method.is_iterator:
        tokens = [p for p in made.method.parameters if is_named(p.type, _TOKEN)]
        if not any(argument.parameter in tokens for argument in made.arguments):
            given = call.arguments["cancellationToken"]
            passed = [bound.Argument(given, parameter, is_named=True) for parameter in tokens[:1]]
            return call.ctx.value(replace(made, arguments=[*made.arguments, *passed]))
    may_differ(call.ctx, call.node.span, "WithCancellation", "the token is not passed on")
    return "{source}"
