import java.io.*;
public class Main implements Serializable {
  private static final long serialVersionUID = 1;
  private void helper() {}
  Runnable task() { return (Runnable & Serializable) () -> helper(); }
  public static void main(String[] a) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(new Main().task());
    System.out.println(java.util.Arrays.hashCode(bytes.toByteArray()));
  }
}
