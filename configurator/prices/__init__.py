"""Price lists, and their import and export."""
