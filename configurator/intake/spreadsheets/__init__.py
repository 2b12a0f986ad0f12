"""A reader for each format of workbook. Other code goes through `intake.workbooks`."""
