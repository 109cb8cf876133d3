"""Homework: seeded sheets with their solutions, key and Moodle questions. `recipes` has what each lesson asks."""
