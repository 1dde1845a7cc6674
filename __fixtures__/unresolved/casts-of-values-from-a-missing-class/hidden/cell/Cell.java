package cell;
public class Cell<T> { public T get() { return null; } }
