"""The Learn page: a lesson in the player. Imports `lessons`, `player` and the shared parts of `ui`."""
