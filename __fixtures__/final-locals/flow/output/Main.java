import java.util.*;
public class Main {
  public static void main(String[] a) throws Exception {
    final int one = a.length;
    int two = a.length;
    two++;
    int inTry;
    try { inTry = Integer.parseInt("1"); } catch (RuntimeException e) { inTry = 2; }
    for (final Iterator<String> it = List.of("x").iterator(); it.hasNext(); ) it.next();
    for (String each : a) each = "";
    for (int i = 0; i < 2; i++) {
      final int fresh;
      fresh = i;
    }
    int size = 3;
    final Object stored = new java.io.Serializable() { int get() { return size; } };
    System.out.println(java.io.ObjectStreamClass.lookup(stored.getClass()).getSerialVersionUID());
    final Object o = a;
    boolean guard = false;
    switch (o) { case String s when guard -> {} default -> {} }
  }
}
