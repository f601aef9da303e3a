"""Covers, codes, their construction and their verification: what `spherepack` exports."""
