"""Files in, models out: YAML, JSON, tables, workbooks and network models."""
