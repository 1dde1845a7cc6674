interface Sink<T> {
  void put(final T item, final int count, StringBuilder out);
}
