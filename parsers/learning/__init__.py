"""What the trained components share: hashed features, learners and model files."""
