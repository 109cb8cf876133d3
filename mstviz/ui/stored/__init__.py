"""A visitor's work, stored in their browser so that it outlives the server's session. docs/serving.md has the format.

`work` and `packing` turn the session into text and back, `keeper` exchanges that text with the scripts in `static/`,
and `menu` tells the visitor what is kept. Imports the pages' states; only `shell` imports this.
"""
