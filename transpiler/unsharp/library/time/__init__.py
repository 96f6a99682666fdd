"""Dates, times, time spans and clocks."""
