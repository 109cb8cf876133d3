"""What several lessons tell alike. Imports the modules at the top of `lessons`, and never `topics`."""
