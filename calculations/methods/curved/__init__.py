"""THK HCR arcs and rings, and HMG tracks of straights and curves."""
