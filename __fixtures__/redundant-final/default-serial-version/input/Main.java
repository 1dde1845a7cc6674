import java.io.*;
public final class Main implements Serializable {
  public final int size() { return 1; }
  private final int inner() { return 1; }
  public static void main(String[] a) { System.out.println(ObjectStreamClass.lookup(Main.class).getSerialVersionUID()); }
}
