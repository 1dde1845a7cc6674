class Base { int count; }
