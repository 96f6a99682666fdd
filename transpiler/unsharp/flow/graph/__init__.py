"""The graphs that the analyses share: control flow, calls, and the flow of values."""
