"""The paper in plain Python."""
