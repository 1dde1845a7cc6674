record Shelf(Slot<Book> first, Slot<Object> second) {
  record Slot<T>(T content) {}
  static class Book { private Book() {} }
  static final class Lamp { private Lamp() {} }
  static final class Key { private Key() {} }
}
