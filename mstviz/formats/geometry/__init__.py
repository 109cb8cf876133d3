"""Distances between points, and the edges that join a set of points. Imports only the modules at the top."""
