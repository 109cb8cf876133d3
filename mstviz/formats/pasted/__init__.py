"""Text that is no plain table, cut into rows and cells or parsed into values. Nothing in it is ever run.

Imports `parsing`, `tables`, `attributed` and `readings`.
"""
