"""Arrays, containers, tuples and lazy sequences."""
