interface Sink<T> {
  void put(T item, int count, StringBuilder out);
}
