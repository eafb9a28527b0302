"""The plugin hooks, and what is loaded through them."""
