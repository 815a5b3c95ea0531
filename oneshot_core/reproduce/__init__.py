"""The paper's experiments, run again and held against its claims."""
