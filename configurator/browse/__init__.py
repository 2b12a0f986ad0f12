"""The catalogue, without the wizard."""
