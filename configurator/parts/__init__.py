"""A part, alone or in an application. Nothing here knows of prices or pages."""
