"""The papers' claims put to the test: measurements only, with no words or charts. Imports `solver`."""
