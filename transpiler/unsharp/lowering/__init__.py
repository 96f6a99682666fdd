"""Bound tree to core tree: where each C# construct gets its Python meaning."""
