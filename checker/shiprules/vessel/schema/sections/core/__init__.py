"""The sections that every rule group reads: dates, hull, machinery and declared figures."""
