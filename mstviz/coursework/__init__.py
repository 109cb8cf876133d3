"""Homework sheets, the course site, and the check of a student's program. May import anything but `ui` and `cli`."""
