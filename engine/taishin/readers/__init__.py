"""Projects, borehole logs, tables and motion records, as people save them."""
