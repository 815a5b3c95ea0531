"""The order in which to distill the edges of one link."""
