"""From z3 terms to standard SMT-LIB text."""
