"""The rules of C# as pure functions: they report nothing, so trying a candidate is harmless."""
