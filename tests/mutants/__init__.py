"""Checks the checks: plants one mistake at a time, and sees which property finds it."""
