"""Running a note's notebook, rendering it, and proving it later."""
