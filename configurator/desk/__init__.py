"""Where staff work: accounts, the inbox, the quotation editor and price lists."""
