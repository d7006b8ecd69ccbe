"""The beam formulas against a table of laboratory tests."""
