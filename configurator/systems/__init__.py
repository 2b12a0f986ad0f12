"""Multi-axis systems, and Uniline axes."""
