"""What the page packages share: the live form, the basket, staff access and common forms."""
