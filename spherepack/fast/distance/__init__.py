"""The minimum distance of a linear code: `scheduler` picks among the methods beside it."""
