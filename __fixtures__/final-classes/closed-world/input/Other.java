import java.util.*;
class Other extends Main.Parent {
  boolean same(Runnable r) { return Main.compared() == r; }
  Object cast() { return (Runnable[]) Main.listed(); }
}
