import java.util.*;
public class Main {
  static class Sink<T> {
    Sink() { take(null); takeAll(null); free(null); }
    <A extends T, B extends A> void take(B item) {}
    <A extends T> void takeAll(A[] items) {}
    final <A extends T> void free(List<A> items) {}
  }
  static class Numbers extends Sink<Number> {
    @Override <A extends Number, B extends A> void take(B item) {}
    @Override <A extends Number> void takeAll(A[] items) {}
  }
  public static void main(String[] args) throws Exception {
    System.out.println(shop.Door.class.getMethod("label").invoke(new shop.Door()));
  }
}
