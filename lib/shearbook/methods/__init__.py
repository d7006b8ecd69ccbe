"""The design methods: formulas in N, mm and degrees. Nothing here knows of files or notebooks."""
