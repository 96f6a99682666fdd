"""Assertions of test frameworks, bound as the plain C# that they mean.

`Assert.InRange(n, 1, 5)` is bound as `Check.That(1 <= n && n <= 5)`, so analyses and rules need
to know only the few members of `Check`, which are in `library/areas/testing/checks.py`.
"""
