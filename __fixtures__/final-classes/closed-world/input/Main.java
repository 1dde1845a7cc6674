import java.util.*;
public class Main {
  static class Leaf {}
  static class Parent {}
  static class Compared {}
  static class Listed {}
  static class Stored implements java.io.Serializable {}
  sealed interface Shape permits Open {}
  non-sealed static class Open implements Shape {}
  static Compared compared() { return null; }
  static Listed[] listed() { return null; }
  public static void main(String[] a) {}
}
