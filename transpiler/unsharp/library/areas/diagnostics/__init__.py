"""Processes, tracing and debugging."""
