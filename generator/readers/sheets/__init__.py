"""Understanding a table of any layout: its values first, then its headings."""
