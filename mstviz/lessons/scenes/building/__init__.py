"""What the lessons on building the tree share. Imports no other sub-package of `lessons`."""
