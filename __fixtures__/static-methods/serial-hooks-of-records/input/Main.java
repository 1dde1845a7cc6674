import java.io.*;
public class Main {
  record Price(int cents) implements Serializable {
    private Object writeReplace() { return "replaced"; }
    private Object readResolve() { return "resolved"; }
  }
  enum Coin { PENNY; private Object readResolve() { return null; } }
  public static void main(String[] args) throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) { out.writeObject(new Price(1)); }
    System.out.println(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }
}
