"""Turns `Goto` and `Label` into structured Python, in the most structured form that fits."""
