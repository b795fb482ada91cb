"""The product from outside: its packages, projects that use it, and its manual."""
