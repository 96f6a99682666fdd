"""LINQ to Objects, as comprehensions, built-in functions and itertools."""
