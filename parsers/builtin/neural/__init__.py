"""A BiLSTM that tags and parses jointly. PyTorch trains it; numpy and numba run it."""
