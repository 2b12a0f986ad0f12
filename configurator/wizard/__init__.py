"""From an application to a chosen part: steps, results, comparison and part page."""
