"""The engineering: plain Python, with no database, HTTP or wording."""
