"""One package per product family: its ratings record and its checks."""
