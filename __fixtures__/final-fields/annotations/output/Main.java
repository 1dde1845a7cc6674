import org.springframework.stereotype.Service;
import jakarta.persistence.Entity;
public class Main {
  @interface Wired {}
  @Wired private Object unknown = new Object();
  @Deprecated private final Object old = new Object();
  @SuppressWarnings("FieldMayBeFinal") private Object asked = new Object();
  @Service static class Orders {
    private final Object repository;
    Orders(Object repository) { this.repository = repository; }
  }
  @Entity static class Order {
    private java.util.List<String> lines = new java.util.ArrayList<>();
  }
  public static void main(String[] a) {}
}
