"""What `neural` and `transformer` share: the head that tags and parses, its trainer and its decoder."""
