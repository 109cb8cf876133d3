"""The course as static pages that need no server: `overview` is the index, and `pages` has the rest."""
