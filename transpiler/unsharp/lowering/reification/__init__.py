"""Types as the Python shows them: in hints, and as values at run time."""
