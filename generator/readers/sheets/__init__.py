"""Tables of any layout, from workbooks and delimited text."""
