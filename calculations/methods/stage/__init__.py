"""Rosa Sistemi’s precision slides: rail sets, ball blocks and ready-made tables."""
