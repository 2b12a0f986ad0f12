"""Date formats where Django's own will not do."""
