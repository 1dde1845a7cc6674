class Base { int currentSize = 1000, size = 10000; }
