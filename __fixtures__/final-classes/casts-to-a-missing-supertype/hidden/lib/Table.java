package lib;
public interface Table {
  interface Row<T> {}
}
