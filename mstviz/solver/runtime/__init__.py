"""Compiling, caching, threading and measuring kernels. Holds no algorithm, and imports none."""
