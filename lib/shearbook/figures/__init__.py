"""Sketches and plots in one style, shared by the book and the notes."""
