"""What keeps a public server healthy: limits on rate and size, and logs without secrets."""
