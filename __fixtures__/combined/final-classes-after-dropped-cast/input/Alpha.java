class Alpha {}
