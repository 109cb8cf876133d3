"""The step format, the browser player that reads it, and the page that carries both. Imports no other package."""
