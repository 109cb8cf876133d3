"""The Coursework page: homework and the course site as zips, and how to use `mstviz check`."""
