"""Running a server: health, backups, static files and compiled translations."""
