"""What the lessons on replacement edges share, however a walk skips finished edges. Imports `scenes`."""
