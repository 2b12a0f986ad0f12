"""The order codes and options of driven axes."""
