"""What the textbook is built with: its teaching aids, explorers, generated pages and the build itself."""
