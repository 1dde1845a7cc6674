import java.io.*;
public class Main {
  public static void main(String[] a) throws Exception {
    int n = 3;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject((Runnable & Serializable) () -> System.out.println(n));
    System.out.println(java.util.Arrays.hashCode(bytes.toByteArray()));
  }
}
