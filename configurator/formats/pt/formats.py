# In figures, because Django writes the month with a capital, which this language does not.
DATE_FORMAT = "d/m/Y"
DATETIME_FORMAT = "d/m/Y, H:i"
