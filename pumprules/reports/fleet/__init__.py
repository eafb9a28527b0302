"""A fleet at a glance: for the terminal, as a web page and as a workbook."""
