"""What rules can say of an installation: each field of the file, and what follows from them."""
