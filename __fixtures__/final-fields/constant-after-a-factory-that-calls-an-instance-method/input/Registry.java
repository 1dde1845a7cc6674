class Registry { Registry with(String name) { return this; } }
