"""The products: catalogue tables, order codes and bills of materials."""
