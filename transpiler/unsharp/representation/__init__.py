"""The choices that hold for a whole program. Each gives the C# that caused it, or None."""
