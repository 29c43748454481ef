"""The two places where the models can run."""
