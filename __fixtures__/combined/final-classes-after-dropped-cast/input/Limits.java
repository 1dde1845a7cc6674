interface Limits { int MAX = 1; }
