import module java.base;

final String greeting = "Hello";
module thing;
record Name(String text) {}

<T> void main() {
  IO.println(greeting);
}
