"""The functions that `import mstviz` offers. They convert and check what they are given, and warn of guesses.

Imports `formats`, `solver`, `lessons` and `player`. Nothing else in the package imports this.
"""
