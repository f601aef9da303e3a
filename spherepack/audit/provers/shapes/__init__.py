"""Decide a formula shape by shape, where the profiles alone do not settle it."""
