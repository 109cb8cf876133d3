"""The sheets of .xlsx, .xls and .ods workbooks, as tables of cells. Imports `parsing` and `tables`."""
