"""Finding the way: the guided choice of a family, and where to go when no part fits."""
