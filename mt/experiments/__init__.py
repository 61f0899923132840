"""Runs the grids of `treemt experiment` as cached stages. docs/how-to/experiments.md is the manual.

definition -> cells -> plan of stages (data, steps, scoring) -> cache -> results -> writing
"""
