"""Contracts of exceptions, delegates, tasks and threads."""

from unsharp.model.contracts import contracts, in_namespace

_exceptions = contracts(
    in_namespace("System", "Exception SystemException ApplicationException AggregateException")
    + in_namespace("System", "ArgumentException ArgumentNullException ArgumentOutOfRangeException")
    + in_namespace("System", "FormatException InvalidOperationException ObjectDisposedException")
    + in_namespace("System", "NotSupportedException NotImplementedException InvalidCastException")
    + in_namespace("System", "IndexOutOfRangeException NullReferenceException ArithmeticException")
    + in_namespace("System", "OverflowException DivideByZeroException TimeoutException")
    + in_namespace("System", "OperationCanceledException UnauthorizedAccessException")
    + in_namespace("System", "Collections.Generic.KeyNotFoundException")
    + in_namespace("System.IO", "IOException FileNotFoundException InvalidDataException"),
    reads="",
    calls="",
)
_exceptions(".ctor Message InnerException ParamName", throws="")
_exceptions("ToString", calls="ToString", throws="")
contracts("System.ArgumentOutOfRangeException", calls="Equals CompareTo ToString", keeps="")
contracts("System.ArgumentOutOfRangeException")(".ctor", calls="", keeps="*")
contracts("System.ArgumentNullException")("ThrowIfNull", keeps="", throws="ArgumentNull")
contracts("System.ArgumentNullException System.ArgumentException")(
    "ThrowIfNull ThrowIfNullOrEmpty ThrowIfNullOrWhiteSpace", if_null="throw"
)

contracts("System.Delegate", reads="", calls="")("DynamicInvoke", calls="members")
contracts("System.IDisposable System.IAsyncDisposable", keeps="", calls="Dispose")
contracts("System.EventArgs System.ComponentModel.PropertyChangedEventArgs", reads="", calls="")
contracts("System.Lazy", calls="kept", returns="")(".ctor", calls="", lazy=True)

_threads = contracts(
    in_namespace("System.Threading", "Thread ThreadPool Monitor Lock Mutex SemaphoreSlim")
    + in_namespace("System.Threading", "ManualResetEvent ManualResetEventSlim AutoResetEvent")
    + in_namespace("System.Threading", "CancellationToken CancellationTokenSource")
    + in_namespace("System.Threading.Channels", "Channel ChannelReader ChannelWriter")
    + in_namespace("System.Threading.Tasks", "Task ValueTask TaskFactory TaskCompletionSource")
    + in_namespace("System", "Runtime.CompilerServices.TaskAwaiter")
    + in_namespace("System", "Collections.Concurrent.BlockingCollection"),
    calls="kept",
    returns="",
)
_threads("CreateBounded CreateUnbounded", returns="empty")
_threads(".ctor CompletedTask FromResult ConfigureAwait GetAwaiter Token None Sleep", calls="")
_atomic = contracts("System.Threading.Interlocked System.Threading.Volatile")
_atomic("", keeps="", calls="", throws="", returns="")
contracts("System.Threading.Tasks.Parallel", keeps="", calls="", returns="")


contracts(
    in_namespace("System.Threading", "ThreadPool Tasks.Parallel Tasks.TaskFactory"), threaded=True
)
contracts("System.Threading.Thread")("Start", threaded=True)
contracts("System.Threading.Tasks.Task")("Run Start ContinueWith", threaded=True)
contracts("System.Threading.Timer System.Timers.Timer")(".ctor", threaded=True)
