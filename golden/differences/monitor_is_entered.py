from unsharp_support import monitor_of


def sign(moment: str) -> None:
    print(moment + (": signed" if monitor_of(pen)._is_owned() else ": no pen"))


# Monitor.IsEntered is true only inside a lock on that object.
pen = object()
sign("before")
with monitor_of(pen):
    sign("during")
sign("after")
