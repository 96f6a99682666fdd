"""The interfaces through which one object tells another of changes. The program implements them."""

from unsharp.model.catalog import LibraryType

_WORLD = "world"

OBSERVER = LibraryType("interface System.IObserver<in T>", hint="Any")
OBSERVER.add("void OnNext(T value)", "{self}.on_next({value})", changes=_WORLD)
OBSERVER.add("void OnError(Exception error)", "{self}.on_error({error})", changes=_WORLD)
OBSERVER.add("void OnCompleted()", "{self}.on_completed()", changes=_WORLD)

OBSERVABLE = LibraryType("interface System.IObservable<out T>", hint="Any")
OBSERVABLE.add(
    "IDisposable Subscribe(IObserver<T> observer)", "{self}.subscribe({observer})", changes=_WORLD
)

REPORTER = LibraryType("interface System.IProgress<in T>", hint="Any")
REPORTER.add("void Report(T value)", "{self}.report({value})", changes=_WORLD)

# .NET runs the handler on some thread, at some time. At once is one of those times.
PROGRESS = LibraryType("class System.Progress<T> : IProgress<T>", hint="SimpleNamespace")
PROGRESS.add("Progress(Action<T> handler)", "SimpleNamespace(report={handler})")

_MODEL = "System.ComponentModel"
CHANGE = LibraryType(f"class {_MODEL}.PropertyChangedEventArgs : EventArgs", hint="SimpleNamespace")
CHANGE.add(
    "PropertyChangedEventArgs(string? propertyName)",
    "SimpleNamespace(property_name={propertyName})",
)
CHANGE.add("string? PropertyName { get; }", "{self}.property_name")

CHANGE_HANDLER = LibraryType(
    f"delegate void {_MODEL}.PropertyChangedEventHandler("
    "object sender, PropertyChangedEventArgs e)",
    "Callable",
    "Callable[[Any, SimpleNamespace], None]",
)

NOTIFIER = LibraryType(f"interface {_MODEL}.INotifyPropertyChanged", hint="Any")
NOTIFIER.add("event PropertyChangedEventHandler PropertyChanged", "{self}.property_changed")
