"""The eleven lessons, each a module or package that defines `LESSON`. They import `scenes`, and not each other."""
