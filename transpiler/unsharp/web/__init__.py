"""The local page of `unsharp serve`. It needs the `web` extra."""
