"""Numbers that come as arrays and not as text: numpy, SciPy and Arrow. Imports `parsing`, `tables` and `readings`."""
