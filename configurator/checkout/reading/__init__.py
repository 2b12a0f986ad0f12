"""From a customer's sheet, list or email to entries of text. `code_lists.decode` then finds their parts."""
