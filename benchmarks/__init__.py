"""Run them all from the root of the project:  python -m benchmarks"""
