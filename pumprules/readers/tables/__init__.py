"""Cells from spreadsheets and delimited text."""
