"""All that looks into Python or z3 to catch a slip in a claims file."""
