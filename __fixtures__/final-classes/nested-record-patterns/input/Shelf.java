record Shelf(Slot<Book> first, Slot<Object> second) {
  record Slot<T>(T content) {}
  static class Book { private Book() {} }
  static class Lamp { private Lamp() {} }
  static class Key { private Key() {} }
}
