"""One module per format, over one shared view of the results."""
