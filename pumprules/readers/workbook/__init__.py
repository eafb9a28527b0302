"""The station workbook."""
