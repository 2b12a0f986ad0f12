"""A solid model as a STEP file, as a still picture and as a scene for the page."""
